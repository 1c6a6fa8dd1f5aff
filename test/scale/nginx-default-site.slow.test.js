import { expect, onTestFinished, test } from 'vitest';
import { freePort, send } from '../support/http.js';
import { HAS_IPV6, NGINX, startNginx } from '../support/nginx.js';
import { suiteNeeding } from '../support/programs.js';
import { serverForTest } from '../support/server.js';

suiteNeeding('nginx', NGINX)('the nginx configuration beside other sites', () => {
  test("answers in place of Debian's default site, and leaves a named site alone", async () => {
    const origin = await serverForTest();
    const port = await freePort();
    const addresses = [`127.0.0.1:${port}`, ...(HAS_IPV6 ? [`[::1]:${port}`] : [])];
    const asDefault = addresses.map((address) => `listen ${address} default_server;`).join(' ');
    const otherSites = `
      server { ${asDefault} server_name _; return 404; }
      server { listen 127.0.0.1:${port}; server_name blog.example.com; return 200 blog; }`;
    // Only the first of its two instances is running.
    const nginx = await startNginx(port, [new URL(origin.url).port, await freePort()], otherSites);
    onTestFinished(nginx.close);
    const askAs = (host, address) => send(`http://${address}/health`, { headers: { host } });

    for (const address of addresses) {
      for (const host of ['weather.example.com', 'localhost', address]) {
        expect((await askAs(host, address)).json?.status, `${host} at ${address}`).toBe('ok');
      }
    }
    expect((await askAs('blog.example.com', addresses[0])).text).toBe('blog');
  });
});
