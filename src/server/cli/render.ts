import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { systemClock } from '../../core/clock.ts';
import { coerceNumber } from '../../core/coerce.ts';
import { invalidRequest, SetupError } from '../../core/errors.ts';
import { prepareSpec, readMintRequest } from '../../embeds/request/read.ts';
import { FORMATS } from '../../graphics/presentation.ts';
import { loadGraphic } from '../../kinds/graphic.ts';
import { createGraphics } from '../../kinds/graphics.ts';
import { createWeather } from '../../weather/index.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings } from '../settings/index.ts';

export type RenderOptions = { out: string } & Record<string, string | boolean | undefined>;

function fromJson(field: string, value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw invalidRequest(`--${field} is not valid JSON. Put it in single quotes.`, field);
  }
}

function mintBody({ out, ...fields }: RenderOptions): Record<string, unknown> {
  const ending = extname(out).slice(1).toLowerCase();
  const format = fields.format ?? FORMATS.find((known) => known === ending);
  if (format === undefined) {
    throw invalidRequest('End --out in .html, .svg or .png, or name one of them with --format.');
  }
  const body = {
    kind: fields.daily || fields.days ? 'forecast' : 'card',
    ...fields,
    format,
    temperature: coerceNumber(fields.temperature),
    place: fromJson('place', fields.place),
    daily: fromJson('daily', fields.daily),
  };
  return Object.fromEntries(Object.entries(body).filter(([, value]) => value !== undefined));
}

async function save(path: string, bytes: Buffer): Promise<void> {
  await writeFile(path, bytes).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'ENOENT' ? 'its folder does not exist' : error.message;
    throw new SetupError(`Cannot write ${path}: ${reason}.`);
  });
}

/** Writes one graphic to a file, with no server, secret or data folder. */
export async function render(options: RenderOptions): Promise<void> {
  const settings = readSettings(loadEnvironment());
  const log = createLogger('error', process.stderr);
  const graphics = createGraphics({ log });
  const weather = createWeather({ settings: settings.weather, clock: systemClock, log });
  try {
    const { draft, warnings } = readMintRequest(mintBody(options), graphics);
    const dependencies = { weather, clock: systemClock };
    const { spec } = await prepareSpec(draft, dependencies, warnings);
    for (const { message } of warnings) console.error(`Warning: ${message}`);
    const { graphic } = await loadGraphic(spec, dependencies);
    await save(options.out, (await graphics.generate(graphic, false)).body);
  } finally {
    weather.close();
    await graphics.close();
  }
}
