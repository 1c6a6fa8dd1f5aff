// What the tests of `scheme`, `background` and `corners` share.
export const SIZE = { width: 240, height: 160 };

/** Pixels that show the panel or the paper, and nothing that is drawn on it. */
export const PROBES = { corner: [0, 0], edge: [0, SIZE.height / 2] };

export const BODIES = {
  visual: { kind: 'visual', code: 2 },
  card: { kind: 'card', code: 2, city: 'Brno', temperature: 9 },
  icon: { kind: 'icon', code: 2 },
  forecast: { kind: 'forecast', daily: [{ date: '2026-12-21', code: 2, high: 4, low: -1 }] },
};

/** Whatever has a panel or paper, with its scheme when none is asked for. */
export const PANELS = [
  { ...BODIES.forecast, theme: 'alibrio', usual: 'dark' },
  { ...BODIES.forecast, theme: 'shore_lithograph', usual: 'light' },
  { ...BODIES.card, theme: 'sea_lithograph', usual: 'light' },
  { ...BODIES.visual, theme: 'shore_lithograph', usual: 'light' },
];

export function shadeOf([red, green, blue, alpha]) {
  if (alpha < 128) return 'clear';
  const brightness = (red + green + blue) / 3;
  if (brightness > 200) return 'light';
  return brightness < 70 ? 'dark' : 'middling';
}
