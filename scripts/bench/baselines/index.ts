import { execFileSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort, isInstalled, type Sandbox, type RunningProgram } from '../processes.ts';
import type { Recording } from '../product.ts';

const HERE = import.meta.dirname;
const NGINX_TEMP_KINDS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

export function startBare(sandbox: Sandbox, reply: Recording): Promise<RunningProgram> {
  return sandbox.start([process.execPath, join(HERE, 'bare.ts')], { REPLY: JSON.stringify(reply) });
}

export function startAstro(sandbox: Sandbox, reply: Recording): Promise<RunningProgram> {
  const cwd = join(HERE, 'astro');
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const astro = resolve('node_modules/astro/bin/astro.mjs');
  execFileSync(process.execPath, [astro, 'build'], { cwd, env });
  const entry = join(cwd, 'dist/server/entry.mjs');
  return sandbox.start([process.execPath, entry], { REPLY: JSON.stringify(reply) });
}

export function startSatori(sandbox: Sandbox): Promise<RunningProgram> {
  return sandbox.start([process.execPath, join(HERE, 'satori.ts')]);
}

export function startEcharts(sandbox: Sandbox): Promise<RunningProgram> {
  return sandbox.start([process.execPath, join(HERE, 'echarts.ts')], { NODE_ENV: 'production' });
}

/** One worker that sends the reply's body as a file; `undefined` where nginx is not installed. */
export async function startNginx(
  sandbox: Sandbox,
  reply: Recording,
): Promise<RunningProgram | undefined> {
  const program = ['nginx', '/usr/sbin/nginx'].find(isInstalled);
  if (!program) return undefined;
  const { folder } = sandbox;
  const port = await freePort();
  const configuration = `
    daemon off; pid ${folder}/nginx.pid; events {}
    http {
      access_log off; keepalive_requests 100000000; open_file_cache max=10;
      ${NGINX_TEMP_KINDS.map((kind) => `${kind}_temp_path ${folder}/${kind};`).join(' ')}
      server { listen 127.0.0.1:${port}; root ${folder}; try_files /card =404; }
    }`;
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'card'), reply.body, 'base64');
  writeFileSync(join(folder, 'nginx.conf'), configuration);
  return sandbox.start([program, '-e', 'stderr', '-p', folder, '-c', 'nginx.conf'], {}, port);
}
