import { CODES } from '../../src/graphics/files/paths.ts';
import type { Card } from '../../src/graphics/graphic.ts';
import type { Size } from '../../src/graphics/layout/size.ts';
import type { Placement, Poster } from './paste-up.ts';

const STILL = { format: 'png', motion: false, lang: 'en', units: 'metric' } as const;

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

/** Every code as a card with its number, and below them the icons in the same order. */
export function contactSheet(theme: string, options: { night: boolean; icons: boolean }): Poster {
  const common = { ...STILL, theme, night: options.night };
  const icons = (columns: number, gap: number, top: number): Placement[] =>
    CODES.map((code) => {
      const { x, y } = place(code, ICON, columns, gap);
      return { x, y: top + y, graphic: { ...common, ...ICON, kind: 'icon', code } };
    });
  if (options.icons) {
    return { ...gridSize(ICON, COLUMNS, CODES.length, GAP), placements: icons(COLUMNS, GAP, 0) };
  }

  const cards = CODES.map((code): Placement => {
    const graphic = { ...common, ...CARD, kind: 'card', code, temperature: String(code) } as const;
    return { ...place(code, CARD, COLUMNS, GAP), graphic };
  });
  const above = gridSize(CARD, COLUMNS, CODES.length, GAP);
  const gap = Math.floor((above.width - ICON.width) / (ICONS_UNDER_CARDS - 1)) - ICON.width;
  const top = above.height + 3 * GAP;
  const height = top + gridSize(ICON, ICONS_UNDER_CARDS, CODES.length, gap).height;
  return {
    width: above.width,
    height,
    placements: [...cards, ...icons(ICONS_UNDER_CARDS, gap, top)],
  };
}

type Sample = Pick<Card, 'theme' | 'code' | 'night' | 'city' | 'temperature'>;

const SAMPLES: readonly Sample[] = [
  { theme: 'alibrio', code: 2, night: false, city: 'Lisbon', temperature: 24 },
  { theme: 'shore_lithograph', code: 80, night: false, city: 'Galway', temperature: 13 },
  { theme: 'sea_lithograph', code: 1, night: false, city: 'Valparaíso', temperature: 21 },
  { theme: 'alibrio', code: 85, night: true, city: 'Tromsø', temperature: -6 },
  { theme: 'shore_lithograph', code: 1, night: true, city: 'Ouessant', temperature: 9 },
  { theme: 'sea_lithograph', code: 95, night: true, city: 'Singapore', temperature: 27 },
];

export function hero(): Poster {
  const card = { width: 600, height: 375 };
  const [columns, gap] = [3, 20];
  const placements = SAMPLES.map((sample, index): Placement => {
    return {
      ...place(index, card, columns, gap),
      graphic: { ...STILL, ...card, ...sample, kind: 'card' },
    };
  });
  return { ...gridSize(card, columns, SAMPLES.length, gap), placements };
}
