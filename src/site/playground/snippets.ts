// Runs on the server, for the first view, and in the browser.
import { escapeHtml } from '../../core/escape.ts';
import type { Size } from '../../graphics/layout/size.ts';
import type { Body } from './choices.ts';
import { JSON_DIALECT, formatLiteral, PYTHON, quoteForShell, TYPESCRIPT } from './literals.ts';

const MINT_PATH = '/api/weather-graphics/signed-url';
export const KEY_VARIABLE = 'WEATHERGLASS_KEY';

export const EMBED_ROUTE = '/weather';

export type Snippets = Record<'curl' | 'typescript' | 'python' | 'route' | 'html', string>;

function curl(body: Body, baseUrl: string): string {
  return `curl ${quoteForShell(baseUrl + MINT_PATH)} \\
  -H "Authorization: Bearer $${KEY_VARIABLE}" \\
  -H 'Content-Type: application/json' \\
  -d ${quoteForShell(formatLiteral(body, JSON_DIALECT))}`;
}

export function withClient(baseUrl: string, code: string): string {
  return `import { createClient } from 'weatherglass-client';

const weatherglass = createClient({
  baseUrl: ${formatLiteral(baseUrl, TYPESCRIPT)},
  apiKey: process.env.${KEY_VARIABLE},
});

${code}`;
}

function python(body: Body, baseUrl: string): string {
  return `import json, os, urllib.request

spec = ${formatLiteral(body, PYTHON)}
request = urllib.request.Request(
    ${formatLiteral(baseUrl + MINT_PATH, PYTHON)},
    data=json.dumps(spec).encode(),
    headers={
        "Authorization": "Bearer " + os.environ["${KEY_VARIABLE}"],
        "Content-Type": "application/json",
    },
)
with urllib.request.urlopen(request) as reply:
    print(json.load(reply)["signed_url"])`;
}

export function embedScript(baseUrl: string): string {
  return `<script type="module" src="${escapeHtml(baseUrl)}/embed.js"></script>`;
}

function html({ city }: Body, baseUrl: string, { width, height }: Size): string {
  const label = typeof city === 'string' ? `Weather in ${city}` : 'Weather';
  return `${embedScript(baseUrl)}
<weather-glass
  src="${EMBED_ROUTE}"
  label="${escapeHtml(label)}"
  style="width: ${width}px; aspect-ratio: ${width} / ${height}"
></weather-glass>`;
}

export function writeSnippets(body: Body, baseUrl: string, size: Size): Snippets {
  const spec = formatLiteral(body, TYPESCRIPT);
  const minting = `const embed = await weatherglass.mint(${spec});\nconsole.log(embed.signed_url);`;
  // The element frames HTML, and takes its size from the page.
  const { format, width, height, ...framed } = body;
  const route = `export const GET = weatherglass.handler(${formatLiteral(framed, TYPESCRIPT)});`;
  return {
    curl: curl(body, baseUrl),
    typescript: withClient(baseUrl, minting),
    python: python(body, baseUrl),
    route: withClient(baseUrl, route),
    html: html(body, baseUrl, size),
  };
}
