import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { systemClock } from '../../core/clock.ts';
import { coerceKeyword } from '../../core/coerce.ts';
import { invalidRequest } from '../../core/errors.ts';
import { prepareSpec, readMintRequest } from '../../embeds/request/read.ts';
import { FORMATS } from '../../graphics/presentation.ts';
import { loadGraphic } from '../../kinds/graphic.ts';
import { createGraphics } from '../../kinds/graphics.ts';
import { createWeather } from '../../weather/index.ts';
import { openCalibrations } from '../calibrations.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings } from '../settings/index.ts';
import { type MintFlags, toMintBody } from './mint-flags.ts';
import { save } from './save.ts';

export type RenderOptions = { out?: string } & MintFlags;

const PRINTED_FORMATS: readonly unknown[] = ['text', 'json'];

function chooseFormat({ out, format }: RenderOptions): RenderOptions['format'] {
  if (out === undefined) {
    if (PRINTED_FORMATS.includes(coerceKeyword(format))) return format;
    throw invalidRequest('Name a file with --out, or print with --format text or --format json.');
  }
  const ending = extname(out).slice(1).toLowerCase();
  const chosen = format ?? (ending === 'txt' ? 'text' : FORMATS.find((known) => known === ending));
  if (chosen !== undefined) return chosen;
  throw invalidRequest('End --out in .html, .svg, .png, .txt or .json, or name a --format.');
}

/** Writes one graphic to a file or prints it, with no server, secret or data folder. */
export async function render(options: RenderOptions): Promise<void> {
  const { out, ...flags } = options;
  const body = toMintBody({ ...flags, format: chooseFormat(options) });
  const settings = readSettings(loadEnvironment());
  const log = createLogger('error', process.stderr);
  const graphics = createGraphics({ log });
  // Normals are dear, so they are kept where a server has its data. No such folder is made.
  const dataDir = existsSync(settings.dataDir) ? settings.dataDir : undefined;
  const weather = createWeather({ settings: settings.weather, clock: systemClock, log, dataDir });
  try {
    const { draft, warnings } = readMintRequest(body, graphics);
    const calibrations = openCalibrations(settings, { clock: systemClock, log });
    const dependencies = { weather, calibrations, clock: systemClock };
    const { spec } = await prepareSpec(draft, dependencies, warnings);
    for (const { message } of warnings) console.error(`Warning: ${message}`);
    const { graphic } = await loadGraphic(spec, dependencies);
    const { body: bytes } = await graphics.generate(graphic, false);
    if (out === undefined) console.log(bytes.toString());
    else await save(out, bytes);
  } finally {
    weather.close();
    await graphics.close();
  }
}
