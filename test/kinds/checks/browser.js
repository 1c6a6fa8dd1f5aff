// The boxes that labels really take in Chromium, in this machine's fonts.
import sharp from 'sharp';
import { usualSizeOf } from '../../../src/kinds/graphic.ts';
import { combinations, SIZES, THEMES, where } from '../subject.js';
import { findCollisions, SMALLEST } from './layout.js';

/** Type is rounded on its way through CSS. */
const ROUNDING = 0.98;
/** The most that a channel of `auto` may be off from the scheme that it follows. */
const COLOR_TOLERANCE = 12;

/** Runs in the browser: loads a page into a frame, and measures its labels at each size. */
async function measureLabels({ html, sizes }) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: html }));
  const { contentDocument: page, contentWindow: view } = frame;
  const typeOf = (element) => parseFloat(view.getComputedStyle(element).fontSize);

  // A line's box is taller than its letters, so their height is taken from the baseline.
  function measureChartLabel(text) {
    const { a: scale, e: left, f: top } = text.getScreenCTM();
    const { x, width } = text.getBBox();
    const types = [text, ...text.querySelectorAll('tspan')].map((part) => typeOf(part) * scale);
    const height = Math.max(...types) * 0.9;
    const y = top + text.getStartPositionOfChar(0).y * scale - height * 0.8;
    const box = { x: left + x * scale, y, width: width * scale, height };
    const isCredit = !text.closest('[role=img], [aria-hidden]');
    return { words: text.textContent, box, type: Math.min(...types), isCredit };
  }

  function measurePictureLabel(element) {
    return { words: element.textContent, box: element.getBoundingClientRect().toJSON() };
  }

  const measured = sizes.map(({ width, height }) => {
    frame.style.cssText = `border: 0; width: ${width}px; height: ${height}px`;
    frame.getBoundingClientRect();
    const shown = (selector, within = page) =>
      [...within.querySelectorAll(selector)].filter((element) => element.checkVisibility());
    const charts = shown('wg-chart');
    const labels = [
      ...charts.flatMap((chart) => shown('text', chart)).map(measureChartLabel),
      ...shown('wg-city, wg-temp, wg-desc, wg-more, wg-note').map(measurePictureLabel),
    ];
    const { scrollWidth, scrollHeight } = page.documentElement;
    const scrolls = scrollWidth > width || scrollHeight > height;
    return { width, height, labels, scrolls, charts: charts.length };
  });
  frame.remove();
  return measured;
}

function* findFaults({ labels, scrolls, charts, ...size }) {
  if (scrolls) yield 'the page scrolls';
  if (charts > 1) yield `${charts} frames show at once`;
  if (labels.length === 0) yield 'no label shows';
  yield* findCollisions(size, labels);
  for (const { words, type, isCredit } of labels) {
    if (type < (isCredit ? SMALLEST.credit : SMALLEST.label) * ROUNDING)
      yield `"${words}" is set in ${type.toFixed(1)} px`;
  }
}

export async function* realBoxes(subject, page, choices) {
  for (const choice of choices) {
    const graphic = subject.graphic(choice);
    const frames = (subject.kind.frames?.(graphic.spec) ?? []).map(({ width, height }) => ({
      width: Math.ceil(width),
      height: Math.ceil(height),
    }));
    const sizes = [usualSizeOf(graphic.spec), ...SIZES.slice(1), ...frames];
    const html = await subject.text(graphic);
    for (const measured of await page.evaluate(measureLabels, { html, sizes })) {
      const at = `${where(choice)} at ${measured.width}×${measured.height}`;
      for (const fault of findFaults(measured)) yield `${at}: ${fault}`;
    }
  }
}

/** The contrast of a dark graphic is known, so `auto` has it too if it looks the same in the dark. */
export async function* autoScheme(subject, page) {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(usualSizeOf(subject.graphic().spec));

  async function photograph(fields) {
    await page.setContent(await subject.text(subject.graphic({ ...fields, motion: false })));
    return sharp(await page.screenshot())
      .removeAlpha()
      .raw()
      .toBuffer();
  }

  for (const choice of combinations({ theme: THEMES })) {
    const dark = await photograph({ ...choice, scheme: 'dark' });
    const auto = await photograph({ ...choice, scheme: 'auto' });
    const isOff = (value, at) => Math.abs(value - dark[at]) > COLOR_TOLERANCE;
    const off = auto.filter(isOff).length / auto.length;
    if (off > 0.0005)
      yield `${where(choice)}: ${(off * 100).toFixed(2)}% of auto is not as dark is`;
  }
}
