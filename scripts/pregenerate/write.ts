import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entryFor, MANIFEST_FILE } from '../../src/graphics/files/manifest.ts';

export type OutputFile = [path: string, content: string | Uint8Array];

/** Stale files are removed, so a folder that holds anything else is refused. */
export function refuseUnknownFiles(folder: string): void {
  if (!existsSync(folder) || readdirSync(folder).length === 0) return;
  const manifest = join(folder, MANIFEST_FILE);
  if (existsSync(manifest) && readFileSync(manifest, 'utf8').includes('"themes.json"')) return;
  console.error(`${folder} is neither empty nor a pre-rendered folder. Choose another.`);
  process.exit(1);
}

function removeStale(folder: string, wanted: ReadonlySet<string>): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      removeStale(path, wanted);
      if (readdirSync(path).length === 0) rmdirSync(path);
    } else if (!wanted.has(path)) {
      rmSync(path);
    }
  }
}

function writeIfChanged(file: string, bytes: Buffer): void {
  if (existsSync(file) && readFileSync(file).equals(bytes)) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
}

/** One line to a file, so that a change of art shows in review. */
function formatManifest(files: ReadonlyMap<string, Buffer>): Buffer {
  const lines = [...files].map(
    ([path, bytes]) => `    ${JSON.stringify(path)}: ${JSON.stringify(entryFor(bytes))}`,
  );
  return Buffer.from(`{\n  "files": {\n${lines.sort().join(',\n')}\n  }\n}\n`);
}

/** Makes `folder` hold these files, their manifest and nothing else. Returns their number. */
export function writeFolder(folder: string, sources: Iterable<OutputFile>[]): number {
  const files = new Map<string, Buffer>();
  for (const source of sources) {
    for (const [path, content] of source) files.set(path, Buffer.from(content));
  }
  files.set(MANIFEST_FILE, formatManifest(files));

  for (const [path, bytes] of files) writeIfChanged(join(folder, path), bytes);
  removeStale(folder, new Set([...files.keys()].map((path) => join(folder, path))));
  return files.size;
}
