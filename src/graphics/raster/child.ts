// The rasteriser's process. It lives as long as its channel to the server.
process.on('disconnect', () => process.exit());
