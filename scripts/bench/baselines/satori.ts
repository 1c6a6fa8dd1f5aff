// Draws the whole card on each request, as image services do: GET /NUMBER.svg or /NUMBER.png.
// To be fair to it, the scenes and fonts are in memory and it verifies no token.
import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import satori from 'satori';
import { conditionName } from '../../../src/languages/index.ts';
import { packageRoot } from '../../../src/core/package.ts';
import { svgPath } from '../../../src/graphics/files/paths.ts';
import { cardSpec } from '../product.ts';

const SIZE = { width: 480, height: 300 };
const read = (path: string): Buffer => readFileSync(join(packageRoot(), path));

const fonts = ([300, 400, 600] as const).map((weight) => ({
  name: 'Inter',
  weight,
  data: read(`node_modules/@fontsource/inter/files/inter-latin-${weight}-normal.woff`),
}));

const scenes = Array.from({ length: 200 }, (_, index) => {
  const { theme, code = 0, night = false } = cardSpec(index);
  const file = read(`pregenerated/${svgPath({ theme, drawing: 'scene', code, night })}`);
  return `data:image/svg+xml;base64,${file.toString('base64')}`;
});

function createBox(style: object, children: unknown): object {
  return { type: 'div', props: { style, children } };
}

function drawCard(index: number): Promise<string> {
  const { code = 0, city, temperature } = cardSpec(index);
  const scene = { src: scenes[index % scenes.length], ...SIZE, style: { position: 'absolute' } };
  const card = createBox({ display: 'flex', flexDirection: 'column', color: 'white', ...SIZE }, [
    { type: 'img', props: scene },
    createBox({ margin: '24px 28px 0', fontSize: 22, fontWeight: 600 }, city),
    createBox({ margin: '0 28px', fontSize: 64, fontWeight: 300 }, `${temperature} °C`),
    createBox({ margin: '0 28px', fontSize: 17 }, conditionName(code, 'en')),
  ]);
  return satori(card as Parameters<typeof satori>[0], { ...SIZE, fonts });
}

function rasterise(svg: string): Buffer {
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}

async function answer(url: string, response: ServerResponse): Promise<void> {
  const svg = await drawCard(parseInt(url.slice(1)));
  const body = url.endsWith('.png') ? rasterise(svg) : gzipSync(svg);
  response.writeHead(200, { 'content-length': body.length }).end(body);
}

const server = createServer(({ url = '' }, response) => void answer(url, response));
server.listen(Number(process.env.PORT), '127.0.0.1');
