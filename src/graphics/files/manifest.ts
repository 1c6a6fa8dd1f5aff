import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../../core/errors.ts';
import { packageRoot } from '../../core/package.ts';

export const MANIFEST_FILE = 'manifest.json';

export interface ManifestEntry {
  sha256: string;
  size: number;
}

export interface Manifest {
  /** By path within the folder, with forward slashes. */
  files: Record<string, ManifestEntry>;
}

/** The pre-rendered folder. It hands out only what matches the manifest. */
export interface Pregenerated {
  directory: string;
  manifest: Manifest;
  /** Throws a SetupError that names the file if it is missing or damaged. */
  read(path: string): Buffer;
  /** Finds missing and truncated files without reading any. */
  checkSizes(): void;
}

export function entryFor(bytes: Uint8Array): ManifestEntry {
  return { sha256: createHash('sha256').update(bytes).digest('hex'), size: bytes.length };
}

function unusable(file: string, fault: string): SetupError {
  return new SetupError(
    `The pre-rendered file ${file} is ${fault}. Delete its folder and run "npm run pregenerate", or install Weatherglass again.`,
  );
}

function readWhole(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw unusable(file, missing ? 'missing' : 'unreadable');
  }
}

function readManifest(file: string): Manifest {
  const text = readWhole(file).toString();
  try {
    const manifest = JSON.parse(text) as Manifest;
    if (Object.values(manifest.files).every((entry) => entry.size >= 0)) return manifest;
  } catch {
    // Reported below, like a manifest of the wrong shape.
  }
  throw unusable(file, 'damaged');
}

export function openPregenerated(directory = join(packageRoot(), 'pregenerated')): Pregenerated {
  const manifest = readManifest(join(directory, MANIFEST_FILE));

  return {
    directory,
    manifest,
    read(path) {
      const file = join(directory, path);
      const entry = Object.hasOwn(manifest.files, path) ? manifest.files[path] : undefined;
      if (!entry) throw unusable(file, 'not in the manifest');
      const bytes = readWhole(file);
      if (entryFor(bytes).sha256 !== entry.sha256) throw unusable(file, 'damaged');
      return bytes;
    },
    checkSizes() {
      for (const [path, { size }] of Object.entries(manifest.files)) {
        const file = join(directory, path);
        const found = statSync(file, { throwIfNoEntry: false });
        if (found?.size !== size) throw unusable(file, found ? 'damaged' : 'missing');
      }
    },
  };
}
