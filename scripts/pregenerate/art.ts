import { Deflate, Z_SYNC_FLUSH } from 'pako';
import { THEMES } from '../../src/art/index.ts';
import { drawLayered } from '../../src/art/layers.ts';
import type { Theme } from '../../src/art/theme.ts';
import { traitsOf } from '../../src/conditions/codes.ts';
import { encodePart } from '../../src/graphics/files/part.ts';
import { CODES, partPath, type PictureId, svgPath } from '../../src/graphics/files/paths.ts';
import { THEMES_FILE } from '../../src/graphics/files/paths.ts';
import { pageOpening } from '../../src/graphics/html/page.ts';
import { standaloneSvg } from '../../src/graphics/image/standalone.ts';
import { createLayerCollector, type LayerCollector } from './layers.ts';
import type { OutputFile } from './write.ts';

/** pako gives the same bytes on every machine; the zlib in Node depends on the processor. */
function deflateUnfinished(text: string): Buffer {
  const chunks: Uint8Array[] = [];
  const deflate = new Deflate({ raw: true, level: 9 });
  deflate.onData = (chunk) => chunks.push(chunk);
  deflate.push(text, Z_SYNC_FLUSH);
  return Buffer.concat(chunks);
}

function filesOf(subject: PictureId, theme: Theme, collector: LayerCollector): OutputFile[] {
  const { drawing, code, night } = subject;
  const { text, accent } = theme.look.palettes[theme.look.scheme];
  const layered = drawLayered(theme, (layers) => ({
    inks: { text, accent },
    ...theme[drawing]({ ...traitsOf(code), night, layers }),
  }));
  const artwork = { ...layered.artwork, inks: layered.drawing.inks };
  collector.add(subject, layered.slots);

  const slots = layered.slots.map(({ kind, start, end }) => ({ kind, start, end }));
  const layers = slots.length > 0 ? { slots, names: layered.names } : undefined;
  const { markup, motionCss, motionClass, inks } = artwork;
  const { html, policy } = pageOpening(drawing, artwork, theme.look);
  const header = {
    motionCss,
    motionClass,
    inks,
    policy,
    markupStart: Buffer.byteLength(html),
    layers,
  };
  return [
    [svgPath(subject), standaloneSvg(subject, artwork, theme.look)],
    [partPath(subject), encodePart(header, deflateUnfinished(html + markup))],
  ];
}

export function* artFiles(): Iterable<OutputFile> {
  const looks = Object.entries(THEMES).map(([name, { look }]) => [name, look]);
  yield [THEMES_FILE, `${JSON.stringify(Object.fromEntries(looks), null, 2)}\n`];

  const collector = createLayerCollector();
  for (const [name, theme] of Object.entries(THEMES)) {
    for (const drawing of ['scene', 'icon'] as const) {
      for (const code of CODES) {
        yield* filesOf({ theme: name, drawing, code, night: false }, theme, collector);
        yield* filesOf({ theme: name, drawing, code, night: true }, theme, collector);
      }
    }
  }
  yield* collector.files();
}
