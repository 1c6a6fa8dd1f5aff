import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { startDaemon } from './daemon.js';
import { findProgram } from './programs.js';
import { scratchFolder } from './server.js';

export const NGINX = findProgram('nginx');

export const HAS_IPV6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

const TEMP_KINDS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** `deploy/nginx.conf` with only its ports and folders changed. */
function siteConfiguration(folder, port, instancePorts) {
  const instances = instancePorts.values();
  return readFileSync(new URL('../../deploy/nginx.conf', import.meta.url), 'utf8')
    .replace(/127\.0\.0\.1:808\d/g, () => `127.0.0.1:${instances.next().value ?? instancePorts[0]}`)
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
    .replace('listen [::]:80;', HAS_IPV6 ? `listen [::1]:${port};` : '')
    .replaceAll(/\/var\/(cache|log\/nginx)\//g, `${folder}/`);
}

/** `otherSites` is more of the http block, included afterwards as Debian's `sites-enabled` is. */
export async function startNginx(port, instancePorts, otherSites = '') {
  const folder = scratchFolder();
  // Started by root, nginx hands the work to another user.
  chmodSync(folder, 0o755);
  const file = join(folder, 'nginx.conf');
  const configuration = [
    `daemon off; pid ${folder}/nginx.pid; events {}`,
    'http {',
    'access_log off;',
    ...TEMP_KINDS.map((kind) => `${kind}_temp_path ${folder}/${kind};`),
    siteConfiguration(folder, port, instancePorts),
    otherSites,
    '}',
  ];
  writeFileSync(file, configuration.join('\n'));
  const daemon = await startDaemon(NGINX, ['-e', 'stderr', '-p', folder, '-c', file], port);
  return {
    url: `http://127.0.0.1:${port}`,
    accessLog: () => readFileSync(join(folder, 'weatherglass.log'), 'utf8'),
    async close() {
      await daemon.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
