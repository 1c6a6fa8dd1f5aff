import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { finish } from '../../src/art/finish.ts';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import {
  EVERY_THEME,
  artworkOf,
  differingPixels,
  pixelsOfPng,
  scenesOf,
  svgOf,
} from './pictures.js';

const [WIDTH, HEIGHT] = [320, 200];
/** Fine enough to see faint rain move. */
const FAINT_STEP = 12;
/** Smoothed edges can come out a little differently in two frames that look the same. */
const MOST_CHANGED_PIXELS = 20;

/** Each loop of a drawing, without its scoped names. */
function loopsOf({ motionCss, motionClass }) {
  const rules = motionCss.split(`.${motionClass} `).slice(1);
  return rules.map((rule) => rule.replaceAll(new RegExp(`${motionClass}\\w*`, 'g'), ''));
}

/** A few drawings that between them have every loop of the theme, in a scene and in an icon. */
function withEveryLoop(theme) {
  const seen = new Set();
  return artworkOf(theme).filter((artwork) => {
    const before = seen.size;
    for (const loop of loopsOf(artwork)) seen.add(artwork.kind + loop.replace(/\}+$/, ''));
    return seen.size > before;
  });
}

/** The shortest time from one dimming to the next, in ms. */
function shortestFlashGap({ keyframes, duration, direction }) {
  const levels = keyframes.filter((frame) => 'opacity' in frame);
  const forward = levels.map(({ offset, opacity }) => ({
    time: offset * duration,
    opacity: Number(opacity),
  }));
  const back = forward
    .map(({ time, opacity }) => ({ time: 2 * duration - time, opacity }))
    .reverse();
  const [cycle, period] =
    direction === 'alternate' ? [[...forward, ...back], 2 * duration] : [forward, duration];
  const falls = (index) => cycle.at(index).opacity < cycle.at(index - 1).opacity;
  const dimmings = cycle
    .filter((_, index) => falls(index) && !falls(index - 1))
    .map(({ time }) => time);
  return Math.min(
    period,
    ...dimmings.map((time, index) => (dimmings[index + 1] ?? dimmings[0] + period) - time),
  );
}

describe.each(EVERY_THEME)('%s', (_, theme) => {
  it('has motion in every scene', () => {
    expect(scenesOf(theme).filter(({ motionCss }) => !motionCss)).toEqual([]);
  });
});

describeInBrowser('motion in Chromium', () => {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  });
  afterAll(() => browser?.close());

  /** Shows a drawing, and gives its animations as the browser understood them. */
  async function show(artwork) {
    const style = `body{margin:0}svg{display:block}${artwork.motionCss}`;
    await page.setContent(`<style>${style}</style>${svgOf(artwork, WIDTH, HEIGHT)}`);
    return page.evaluate(() =>
      document
        .getAnimations()
        .map(({ effect }) => ({ ...effect.getTiming(), keyframes: effect.getKeyframes() })),
    );
  }

  /** The frame with every animation `ms` after the end of its own first round. */
  async function frameAtSeam(artwork, ms) {
    await show(artwork);
    await page.evaluate((offset) => {
      for (const animation of document.getAnimations()) {
        const { delay, duration } = animation.effect.getTiming();
        animation.pause();
        animation.currentTime = delay + duration + offset;
        // As a plain style it is painted afresh, where a moving layer would be resampled.
        animation.commitStyles();
        animation.cancel();
      }
    }, ms);
    return pixelsOfPng(await page.screenshot(), WIDTH, HEIGHT);
  }

  async function jumps(artwork) {
    const [before, after] = [await frameAtSeam(artwork, -0.01), await frameAtSeam(artwork, 0.01)];
    return differingPixels(before, after, { step: FAINT_STEP }) > MOST_CHANGED_PIXELS;
  }

  describe.each(EVERY_THEME)('%s', (_, theme) => {
    const artworks = withEveryLoop(theme);
    const animations = [];
    beforeAll(async () => {
      for (const artwork of artworks) animations.push(...(await show(artwork)));
    });

    it('animates transform and opacity alone, without end', () => {
      const properties = animations
        .flatMap(({ keyframes }) => keyframes)
        .flatMap(({ offset, computedOffset, easing, composite, ...values }) => Object.keys(values));
      expect(new Set(properties)).toEqual(new Set(['transform', 'opacity']));
      expect(animations.filter(({ iterations }) => iterations !== Infinity)).toEqual([]);
    });

    it('flashes less than once a second', () => {
      const fading = animations.filter(({ keyframes }) =>
        keyframes.some((frame) => 'opacity' in frame),
      );
      expect(fading).not.toEqual([]);
      expect(Math.min(...fading.map(shortestFlashGap))).toBeGreaterThan(1000);
    });

    it('loops without a jump', async () => {
      for (const artwork of artworks) expect(await jumps(artwork), artwork.name).toBe(false);
    });

    it('stands still under reduced motion', async () => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const running = await show(artworks[0]);
      await page.emulateMedia({ reducedMotion: null });
      expect(running).toEqual([]);
    });
  });

  describe('the checks themselves', () => {
    function square(keyframes) {
      const markup = '<path class="move" d="M0 0h40v40H0z"/>';
      return finish({ markup, motions: [{ name: 'move', keyframes, timing: '4s linear' }] });
    }

    it('see a jump', async () => {
      expect(await jumps(square('to{transform:translate(2px)}'))).toBe(true);
    });

    it('see a double flash in a slow loop', async () => {
      const [flicker] = await show(square('0%,15%,25%,to{opacity:1}10%,20%{opacity:0}'));
      expect(shortestFlashGap(flicker)).toBeCloseTo(400);
    });
  });
});
