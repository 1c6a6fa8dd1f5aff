import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../core/package.ts';
import { endpoint } from '../server/http/endpoint.ts';
import { publish } from '../site/guide/publish.ts';

const CACHE_SECONDS = 3600;

export const ALL = endpoint({
  async GET(request) {
    const script = await readFile(join(packageRoot(), 'dist/embed.js'), 'utf8');
    return publish(request, script, 'text/javascript', CACHE_SECONDS);
  },
});
