import { LANGUAGES } from '../../languages/index.ts';
import { SOURCES } from '../../conditions/vocabularies/index.ts';
import { formatCodeList } from '../../core/describe-values.ts';
import { toJsonSchema } from '../../core/json-schema.ts';
import { commonMintSchema } from '../../embeds/request/schema.ts';
import type { LimitSettings } from '../../limits/rate-limit.ts';
import { MAX_BODY_BYTES } from '../../embeds/large-bodies.ts';
import type { Services } from '../../server/services.ts';
import { QUERY_FIELDS } from '../../widgets/schemas.ts';
import { endpointsTable } from './endpoints.ts';
import source from './guide.md?raw';
import { kindSections, kindsTable, sharedFieldsTable } from './kinds.ts';
import { errorsTable, warningsTable } from './meanings.ts';
import { fieldTable, formatTable } from './tables.ts';

const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const CONDITIONAL = /<!-- if (accounts|signing|widgets) (on|off) -->\s*(.*?)<!-- end -->\s*/gs;

const LIMITS: Record<keyof LimitSettings, [what: string, refusal: string]> = {
  mintKey: ['Mints a minute, for each personal key', '429'],
  mintSession: ['Mints a minute, for each signed-in user', '429'],
  mintServer: ['Mints a minute on the server credential, all callers together', '429'],
  mintIp: ['Mints a minute from one address, failed ones included', '429'],
  renderIp: ['Renders a minute from one address', '429'],
  renderToken: ['Renders a minute of one signed URL', '429'],
  concurrent: ['Generation slots in use', '503'],
  concurrentIp: ['Generation slots in use by one address', '503'],
  keys: ['Active keys of an account', '403'],
  embedConfigs: ['Embed configurations of an account', '403'],
  widgets: ['Widgets of an account', '403'],
  widgetViewsIp: ['Views of widgets a minute from one address', '429'],
  widgetDraws: ['Images newly drawn a minute for one widget', '429'],
};
const WIDGET_LIMITS = ['widgets', 'widgetViewsIp', 'widgetDraws'];
const ACCOUNT_LIMITS = ['mintKey', 'mintSession', 'keys', 'embedConfigs'];

type Deployment = Pick<Services, 'settings' | 'graphics'>;

function limitsTable({ limits, accounts, widgets }: Deployment['settings']): string {
  const rows = Object.entries(LIMITS)
    .filter(([name]) => accounts.enabled || !ACCOUNT_LIMITS.includes(name))
    .filter(([name]) => widgets || !WIDGET_LIMITS.includes(name))
    .map(([name, [what, refusal]]) => {
      const limit = limits[name as keyof LimitSettings];
      return limit === Infinity
        ? [what, 'No limit', '']
        : [what, `**${limit}**`, `Refused with ${refusal}`];
    });
  return formatTable(['What is counted', 'Limit', 'Over it'], rows);
}

function formatDuration(seconds: number): string {
  return seconds > 60 && seconds % 60 === 0 ? `${seconds / 60} minutes` : `${seconds} s`;
}

function collectValues({ settings, graphics }: Deployment): Record<string, string | number> {
  const { baseUrl, ttlMin, ttlMax } = settings;
  return {
    baseUrl,
    origin: new URL(baseUrl).origin,
    ttlMin,
    ttlMax,
    longestLife: formatDuration(ttlMax),
    renderCache: formatDuration(settings.renderCacheSeconds),
    bodyKiB: MAX_BODY_BYTES / 1024,
    themes: formatCodeList(graphics.themes),
    defaultTheme: graphics.themes[0] ?? '',
    sources: formatCodeList(SOURCES),
    languages: formatCodeList(LANGUAGES),
    queryFields: formatCodeList(QUERY_FIELDS),
    commonFields: fieldTable(toJsonSchema(commonMintSchema, 'input')),
    sharedFields: sharedFieldsTable(),
    kinds: kindsTable(graphics),
    kindSections: kindSections(),
    endpoints: endpointsTable(settings),
    limits: limitsTable(settings),
    warnings: warningsTable(),
    errors: errorsTable(),
  };
}

/** The integration guide as Markdown, with this deployment's address and limits filled in. */
export function writeGuide(deployment: Deployment): string {
  const { accounts, signing, widgets } = deployment.settings;
  const switches: Record<string, boolean> = { accounts: accounts.enabled, signing, widgets };
  const values = collectValues(deployment);
  return source
    .replace(CONDITIONAL, (_all, name: string, state: string, text: string) =>
      switches[name] === (state === 'on') ? text : '',
    )
    .replace(PLACEHOLDER, (placeholder, name: string) => String(values[name] ?? placeholder));
}
