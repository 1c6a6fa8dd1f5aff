import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { SetupError } from '../../core/errors.ts';
import { sceneryName } from '../../core/scenery.ts';
import { indexPage } from '../../graphics/files/index-page.ts';
import { createLibrary } from '../../graphics/files/library.ts';
import { MANIFEST_FILE, openPregenerated } from '../../graphics/files/manifest.ts';
import { type LazyFile, sceneryFiles } from '../../graphics/files/sceneries.ts';

const INDEX_FILE = 'index.html';
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\u001b[K';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'you may not write there',
  EPERM: 'you may not write there',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
};

/** What the files of an earlier export hold. Any other file of that name is the user's. */
const OUR_MARKS = {
  [INDEX_FILE]: '<title>Weatherglass graphics',
  [MANIFEST_FILE]: '"themes.json"',
};

function drawProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

function createProgressBar(done: number, total: number): string {
  const filled = Math.round((done / total) * BAR_WIDTH);
  return `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${done}/${total}`;
}

async function refuseToOverwrite(directory: string): Promise<void> {
  for (const [name, mark] of Object.entries(OUR_MARKS)) {
    const existing = await readFile(join(directory, name), 'utf8').catch(() => undefined);
    if (existing && !existing.includes(mark)) {
      throw new SetupError(`${directory} has its own ${name}. Export to a new folder instead.`);
    }
  }
}

async function write(directory: string, path: string, content: Buffer | string): Promise<void> {
  const file = join(directory, path);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot export to ${directory}: ${REASONS[code] ?? message}.`);
  }
}

/** Copies every pre-rendered file and the manifest to `directory`, and adds an index page. */
export async function exportAll(directory: string, { sceneries = false } = {}): Promise<void> {
  // An unset shell variable gives an empty name, which must not export to the working folder.
  if (directory === '') throw new SetupError('Name the folder to export to.');
  const files = openPregenerated();
  const library = createLibrary(files);
  const outputs = [
    ...Object.keys(files.manifest.files).map((path): LazyFile => [path, () => files.read(path)]),
    ...(sceneries ? sceneryFiles(library) : []),
  ];
  const sections = library.themes.map((theme) => ({
    theme,
    others: sceneries ? library.sceneries(theme).map(sceneryName) : [],
  }));
  await refuseToOverwrite(directory);

  try {
    for (const [index, [path, make]] of outputs.entries()) {
      await write(directory, path, make());
      if (index % 20 === 0) drawProgress(createProgressBar(index, outputs.length));
    }
    await write(directory, MANIFEST_FILE, await readFile(join(files.directory, MANIFEST_FILE)));
    await write(directory, INDEX_FILE, indexPage(sections));
  } finally {
    drawProgress('');
  }
  console.log(`Exported ${outputs.length} files. Open ${resolve(directory, INDEX_FILE)}`);
}
