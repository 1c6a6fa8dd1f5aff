# From the project's root: docker build -f deploy/Dockerfile -t weatherglass .

FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --pack-destination /tmp
WORKDIR /app
RUN npm init --yes && npm install --ignore-scripts /tmp/weatherglass-*.tgz

FROM node:24-slim
COPY --from=build /app /app
RUN install -d -o node -g node -m 700 /data
USER node
WORKDIR /app
ENV HOST=0.0.0.0 PORT=8080 WEATHERGLASS_DATA_DIR=/data PATH=/app/node_modules/.bin:$PATH
VOLUME /data
EXPOSE 8080
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["weatherglass", "serve"]
