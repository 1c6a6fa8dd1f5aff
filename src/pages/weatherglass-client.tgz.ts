import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../core/package.ts';
import { endpoint } from '../server/http/endpoint.ts';
import { createFileResponder } from '../server/http/file-reply.ts';

const HEADERS = { 'cache-control': 'no-cache', 'content-type': 'application/gzip' };

export const ALL = endpoint({
  async GET(request) {
    const tarball = await readFile(join(packageRoot(), 'dist/weatherglass-client.tgz'));
    return createFileResponder(tarball, HEADERS)(request.headers);
  },
});
