import { systemClock } from '../../core/clock.ts';
import { isApiError, SetupError } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import { createGraphics } from '../../kinds/graphics.ts';
import { createWeather } from '../../weather/index.ts';
import { parseWidgetFile } from '../../widgets/address.ts';
import { createWidgetRecords, type WidgetRecords } from '../../widgets/records.ts';
import { readWidgetRequest, type WidgetRequest } from '../../widgets/request.ts';
import { openCalibrations } from '../calibrations.ts';
import { createLogger } from '../logger.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { type MintFlags, toMintBody } from './mint-flags.ts';
import { requireDatabase, withStore } from './store.ts';
import { printJson, printTable } from './table.ts';

function widgetSettings(): Settings {
  const settings = readSettings(loadEnvironment());
  if (settings.widgets) return settings;
  const name = settings.accounts.enabled ? 'WEATHERGLASS_WIDGETS' : 'WEATHERGLASS_ACCOUNTS';
  throw new SetupError(`Widgets are off. Set ${name} to on to use them.`);
}

async function withRecords<Result>(
  settings: Settings,
  work: (records: WidgetRecords) => Promise<Result>,
): Promise<Result> {
  const { baseUrl, limits } = settings;
  const context = { clock: systemClock, log: createLogger('error', process.stderr) };
  const weather = createWeather({ settings: settings.weather, ...context });
  const calibrations = openCalibrations(settings, context);
  try {
    return await withStore(settings, (store) =>
      work(
        createWidgetRecords({
          ...context,
          store,
          weather,
          calibrations,
          baseUrl,
          quota: limits.widgets,
        }),
      ),
    );
  } finally {
    weather.close();
  }
}

async function readFlags(options: MintFlags): Promise<WidgetRequest> {
  const { name, allow, allowed_origins, ...flags } = options;
  const graphics = createGraphics({ log: createLogger('error', process.stderr) });
  try {
    return readWidgetRequest({ spec: toMintBody(flags), name, allow, allowed_origins }, graphics);
  } finally {
    await graphics.close();
  }
}

/** The URL stands alone on standard output, for scripts. */
export async function addWidget(options: MintFlags): Promise<void> {
  const settings = widgetSettings();
  if (!settings.signing) {
    throw new SetupError('Signing is off. Set WEATHERGLASS_SIGNING to on to make a widget.');
  }
  const request = await readFlags(options);
  const saved = await withRecords(settings, (records) => records.create({ userId: null }, request));
  for (const { message } of saved.warnings ?? []) console.error(`Warning: ${message}`);
  if (saved.place) {
    const { name, region, country } = saved.place;
    console.error(`Found ${[name, region, country].filter(Boolean).join(', ')}.`);
  }
  console.log(saved.url);
}

export async function listWidgets(asJson: boolean): Promise<void> {
  const settings = widgetSettings();
  requireDatabase(settings);
  const all = await withRecords(settings, (records) => records.list('everyone'));
  if (asJson) return printJson({ widgets: all.map(({ widget, owner }) => ({ ...widget, owner })) });
  if (all.length === 0) console.error('There are no widgets.');
  const rows = all.map(({ widget: { id, url, spec, views, name }, owner }) => [
    id,
    url,
    String(spec.kind),
    `${views} ${views === 1 ? 'view' : 'views'}`,
    owner ?? '-',
    name ?? '',
  ]);
  printTable(rows);
}

/** `typed` is an id, or a URL of the widget. */
export async function removeWidget(typed: string): Promise<void> {
  const settings = widgetSettings();
  requireDatabase(settings);
  const file = URL.parse(typed)?.pathname.split('/').findLast(Boolean) ?? typed.trim();
  const id = parseWidgetFile(file)?.id ?? '';
  try {
    await withRecords(settings, (records) => records.remove('everyone', id));
  } catch (error) {
    if (!isApiError(error) || error.code !== 'not_found') throw error;
    throw new SetupError(`There is no widget "${excerpt(file)}". See weatherglass widget list.`);
  }
  console.log(`Removed ${id}.`);
}
