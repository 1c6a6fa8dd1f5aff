import { CODES } from '../../src/graphics/files/paths.ts';
import { fixedGraphic, type Graphic } from '../../src/kinds/graphic.ts';
import type { Size } from '../../src/graphics/layout/size.ts';
import type { Placement, Poster } from './compose.ts';

const STILL = { format: 'png', motion: false, lang: 'en', units: 'metric' } as const;

type Fields = { kind: string; theme: string } & Record<string, unknown>;

function drawn(fields: Fields): Graphic {
  return fixedGraphic({ ...STILL, ...fields });
}

/** Ten to a row, as in the WMO's own table. */
const COLUMNS = 10;
const CARD = { width: 240, height: 160 };
const ICON = { width: 88, height: 88 };
const ICONS_UNDER_CARDS = 25;
const GAP = 8;

function gridSize(cell: Size, columns: number, count: number, gap: number): Size {
  const rows = Math.ceil(count / columns);
  return { width: columns * (cell.width + gap) - gap, height: rows * (cell.height + gap) - gap };
}

function place(index: number, cell: Size, columns: number, gap: number): { x: number; y: number } {
  const row = Math.floor(index / columns);
  return { x: (index % columns) * (cell.width + gap), y: row * (cell.height + gap) };
}

export interface SheetOptions {
  night: boolean;
  icons: boolean;
  landscape?: string;
  season?: string;
}

/** Every code as a card with its number, and below them the icons in the same order. */
export function layOutContactSheet(theme: string, options: SheetOptions): Poster {
  const common = { theme, night: options.night };
  const icons = (columns: number, gap: number, top: number): Placement[] =>
    CODES.map((code) => {
      const { x, y } = place(code, ICON, columns, gap);
      return { x, y: top + y, graphic: drawn({ ...common, ...ICON, kind: 'icon', code }) };
    });
  if (options.icons) {
    return {
      ...gridSize(ICON, COLUMNS, CODES.length, GAP),
      palette: true,
      placements: icons(COLUMNS, GAP, 0),
    };
  }

  const { landscape, season } = options;
  const cards = CODES.map((code): Placement => {
    const graphic = drawn({
      ...common,
      ...CARD,
      landscape,
      season,
      kind: 'card',
      code,
      temperature: String(code),
    });
    return { ...place(code, CARD, COLUMNS, GAP), graphic };
  });
  const above = gridSize(CARD, COLUMNS, CODES.length, GAP);
  const gap = Math.floor((above.width - ICON.width) / (ICONS_UNDER_CARDS - 1)) - ICON.width;
  const top = above.height + 3 * GAP;
  const height = top + gridSize(ICON, ICONS_UNDER_CARDS, CODES.length, gap).height;
  return {
    width: above.width,
    height,
    palette: true,
    placements: [...cards, ...icons(ICONS_UNDER_CARDS, gap, top)],
  };
}

const PLACES = [
  { city: 'Hallstatt', temperature: 23, code: 1 },
  { city: 'Stowe', temperature: 11, code: 2, season: 'autumn' },
  { city: 'Tromsø', temperature: -6, code: 1, night: true, season: 'winter' },
  { city: 'Sydney', temperature: 26, code: 0, landscape: 'city' },
  { city: 'Prague', temperature: 9, code: 80, landscape: 'city', season: 'autumn' },
  { city: 'New York', temperature: -3, code: 71, landscape: 'city', season: 'winter' },
  { city: 'Tulum', temperature: 30, code: 2, landscape: 'tropical' },
  { city: 'Suva', temperature: 26, code: 95, landscape: 'tropical' },
  { city: 'Siwa', temperature: 39, code: 0, landscape: 'desert' },
  { city: 'Étretat', temperature: 12, code: 1, season: 'autumn', theme: 'shore_lithograph' },
  { city: 'Lindesnes', temperature: -4, code: 2, season: 'winter', theme: 'shore_lithograph' },
  { city: 'Nuuk', temperature: -11, code: 0, season: 'winter', theme: 'sea_lithograph' },
];

export function layOutSceneries(): Poster {
  const card = { width: 480, height: 300 };
  const [columns, gap] = [3, 16];
  const placements = PLACES.map((fields, index): Placement => ({
    ...place(index, card, columns, gap),
    graphic: drawn({ ...card, theme: 'alibrio', ...fields, kind: 'card' }),
  }));
  return { ...gridSize(card, columns, PLACES.length, gap), palette: false, placements };
}
