import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { createLibrary } from '../../src/graphics/files/library.ts';
import { sceneryFiles } from '../../src/graphics/files/sceneries.ts';
import { exportAll } from '../../src/server/cli/export.ts';
import { runCli } from '../support/cli.js';
import { card, loggingGraphics } from './fixtures.js';

const scratch = mkdtempSync(join(tmpdir(), 'weatherglass-files-'));
const directory = join(scratch, 'built');
const build = (folder) =>
  promisify(execFile)(process.execPath, ['scripts/pregenerate/main.ts', folder]);

afterAll(() => rmSync(scratch, { recursive: true }));

beforeAll(async () => {
  mkdirSync(join(directory, 'retired'), { recursive: true });
  writeFileSync(join(directory, 'manifest.json'), '{"files":{"themes.json":{}}}');
  writeFileSync(join(directory, 'retired/0-day.svg'), '');
  await build(directory);
});

function folderWith(name, file, content) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, file), content);
  return folder;
}

describe('pre-rendering', () => {
  it('gives the same manifest each time', () => {
    const manifestIn = (folder) => readFileSync(join(folder, 'manifest.json'), 'utf8');
    expect(manifestIn(directory)).toBe(manifestIn(openPregenerated().directory));
  });

  it('writes 600 scenes, 600 icons and a licence for each font', () => {
    const paths = Object.keys(openPregenerated(directory).manifest.files);
    expect(paths.filter((path) => /\/scene\/.*\.svg$/.test(path))).toHaveLength(600);
    expect(paths.filter((path) => /\/icon\/.*\.svg$/.test(path))).toHaveLength(600);
    const licences = paths
      .filter((path) => path.endsWith('.woff2'))
      .map((path) => path.replace(/[^/]+$/, 'LICENSE'));
    expect(paths).toEqual(expect.arrayContaining([...new Set(licences)]));
  });

  it('removes stale files, but leaves a stranger’s folder alone', async () => {
    expect(existsSync(join(directory, 'retired'))).toBe(false);
    const folder = folderWith('letters', 'letter.txt', 'Dear');
    await expect(build(folder)).rejects.toThrow('neither empty nor a pre-rendered folder');
    expect(existsSync(join(folder, 'letter.txt'))).toBe(true);
  });
});

describe('a damaged file', () => {
  const PART = 'alibrio/parts/scene-63-day.part';

  function damage(path, change) {
    const file = join(directory, path);
    const sound = readFileSync(file);
    onTestFinished(() => writeFileSync(file, sound));
    if (change) writeFileSync(file, change(Buffer.from(sound)));
    else rmSync(file);
    return file;
  }
  const scrambled = (bytes) => bytes.fill(0, 200, 210);

  it.each([
    [PART, 'missing', undefined],
    [PART, 'damaged', (bytes) => bytes.subarray(1)],
    ['themes.json', 'damaged', scrambled],
    ['manifest.json', 'damaged', scrambled],
    ['manifest.json', 'missing', undefined],
  ])('stops the start when %s is %s', (path, fault, change) => {
    const message = expect.stringContaining(`${damage(path, change)} is ${fault}`);
    expect(() => loggingGraphics({ directory })).toThrow(
      expect.objectContaining({ name: 'SetupError', message }),
    );
  });

  it('of the right size is refused on use and logged once, and other codes go on', async () => {
    const file = damage(PART, scrambled);
    const graphics = loggingGraphics({ directory });
    for (const format of ['html', 'png']) {
      const refusal = { code: 'busy', message: expect.not.stringContaining(directory) };
      const generating = async () => graphics.generate(card({ format }), false);
      await expect(generating()).rejects.toMatchObject(refusal);
    }
    expect(graphics.logged).toEqual([{ level: 'error', message: expect.stringContaining(file) }]);
    expect(graphics.status()).toBe('degraded');
    expect(await graphics.text(card({ code: 61 }))).toContain('Light rain');
  });

  it('that is a font fails only the images that need it', async () => {
    const file = damage('fonts/noto-sans-thai/noto-sans-thai-thai-600-normal.woff2', scrambled);
    const graphics = loggingGraphics({ directory });
    onTestFinished(graphics.close);
    await expect(graphics.image(card({ city: 'ไทย' }))).rejects.toMatchObject({ code: 'busy' });
    expect(graphics.logged.at(-1).reason).toContain(file);
    expect(await graphics.image(card({ city: 'Thai' }))).toMatchObject({ width: 480 });
  });
});

describe('export', () => {
  it('writes every file of the manifest, and an index of every picture', async () => {
    const folder = join(scratch, 'new/site');
    const result = await runCli(['export', folder]);
    const stdout = expect.stringContaining(join(folder, 'index.html'));
    expect(result).toMatchObject({ code: 0, stdout, stderr: '' });

    const exported = openPregenerated(folder);
    const paths = Object.keys(exported.manifest.files);
    expect(() => paths.forEach(exported.read)).not.toThrow();
    const shown = readFileSync(join(folder, 'index.html'), 'utf8').match(/(?<=src=")[^"]+/g);
    expect(shown.sort()).toEqual(paths.filter((path) => path.endsWith('.svg')).sort());
  });

  it('has a page of 200 scenes for each other scenery, for `--sceneries`', () => {
    const library = createLibrary(openPregenerated());
    const files = new Map(sceneryFiles(library));
    const shown = files
      .get('alibrio-city-winter.html')()
      .match(/(?<=src=")[^"]+\/scene\/[^"]+/g);
    expect(shown.filter((path) => files.has(path))).toHaveLength(200);
    const scenes = ['city-winter', 'desert-summer'].map((name) =>
      files.get(`alibrio/scene/${name}/63-night.svg`)(),
    );
    const usual = openPregenerated().read('alibrio/scene/63-night.svg').toString();
    expect(new Set([usual, ...scenes]).size).toBe(3);
    for (const scene of scenes) expect(scene).toMatch(/^<svg .*<\/svg>\s*$/s);
  });

  it('shows a growing bar on a terminal, and clears it', async () => {
    const drawn = [];
    const terminal = { isTTY: true, write: (text) => drawn.push(text) };
    onTestFinished(() => vi.restoreAllMocks());
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(terminal);
    vi.spyOn(console, 'log').mockImplementation(() => {});
    await exportAll(join(scratch, 'watched'));

    expect(drawn[0]).toMatch(/░{30} 0\/\d+$/);
    expect(drawn.at(-2)).toMatch(/█{30} \d+\/\d+$/);
    expect(drawn.at(-1)).toBe('\r\u001b[K');
  });

  it('names the cause when it cannot write', async () => {
    const folder = join(folderWith('blocked', 'file', ''), 'file');
    const message = `Cannot export to ${folder}: a file stands where a folder is needed.`;
    await expect(exportAll(folder)).rejects.toMatchObject({ name: 'SetupError', message });
  });

  it('takes no empty name for the working folder', async () => {
    const { code, stderr, cwd } = await runCli(['export', '']);
    expect([code, stderr, readdirSync(cwd)]).toEqual([1, 'Name the folder to export to.\n', []]);
  });

  it('does not overwrite a site’s own index', async () => {
    const folder = folderWith('blog', 'index.html', 'My blog');
    await expect(exportAll(folder)).rejects.toThrow('has its own index.html');
    expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('My blog');
  });
});
