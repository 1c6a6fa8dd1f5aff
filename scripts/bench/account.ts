import { execFileSync } from 'node:child_process';
import type { Sandbox } from './processes.ts';
import { CLI } from './product.ts';

const USER = { email: 'bench@example.com', password: 'a long password for the benchmark' };

/** Makes a user and a personal key, the way a person's script would. */
export async function makePersonalKey(sandbox: Sandbox, port: number): Promise<string> {
  const add = [CLI, 'user', 'add', USER.email, '--password-stdin'];
  execFileSync(process.execPath, add, { cwd: sandbox.folder, env: {}, input: USER.password });

  async function post(path: string, body: object, cookie = ''): Promise<Response> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
    return response;
  }

  const cookie = (await post('/api/session', USER)).headers.get('set-cookie')?.split(';')[0];
  await post('/api/terms', {}, cookie);
  const made = await post('/api/api-keys', { name: 'Benchmark' }, cookie);
  return ((await made.json()) as { key: string }).key;
}
