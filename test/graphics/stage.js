import { afterAll, beforeAll } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { serveOnLoopback } from '../support/http.js';

/** A browser, and two origins: one for host pages and one that serves graphics under their policy. */
export function stageForSuite(graphics) {
  const shown = [];
  let hostPage = '';
  let browser, host, origin;

  beforeAll(async () => {
    browser = await launchBrowser();
    host = await serveOnLoopback((_, response) => {
      response.setHeader('Content-Type', 'text/html; charset=utf-8').end(hostPage);
    });
    origin = await serveOnLoopback(async (request, response) => {
      const graphic = shown[request.url.slice(1)];
      if (!graphic) return response.writeHead(204).end();
      const { contentType, body, gzipped, policy } = await graphics.generate(graphic, true);
      if (gzipped) response.setHeader('Content-Encoding', 'gzip');
      if (policy) response.setHeader('Content-Security-Policy', policy);
      response.setHeader('Content-Type', contentType).end(body);
    });
  });
  afterAll(() => Promise.all([browser.close(), host.close(), origin.close()]));

  return {
    urlOf: (graphic) => `${origin.url}/${shown.push(graphic) - 1}`,
    /** Hands `look` a blank page, and the list of what it has logged to its console. */
    async withPage(options, look) {
      const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
      const errors = [];
      page.on('console', (message) => errors.push(message.text()));
      page.showHost = (html) => {
        hostPage = `<!doctype html><html lang="en"><title>Host</title><body style="margin:0">${html}`;
        return page.goto(host.url);
      };
      try {
        await look(page, errors);
      } finally {
        await page.close();
      }
    },
  };
}

/** Runs in the browser: what is wrong with the boxes that `selector` matches. */
export function layoutFaults({ selector, zone = { width: 1, height: 1 } }) {
  const faults = [];
  const root = document.documentElement;
  if (root.scrollWidth > innerWidth || root.scrollHeight > innerHeight) faults.push('scrolls');

  /** SVG text has no line box: its own reaches as far as its font's tallest accent. */
  function boxOf(element) {
    const box = element.getBoundingClientRect();
    if (!(element instanceof SVGTextElement)) return box;
    const matrix = element.getScreenCTM();
    const em = parseFloat(getComputedStyle(element).fontSize) * matrix.d;
    const baseline = element.y.baseVal[0].value * matrix.d + matrix.f;
    return new DOMRect(box.left, baseline - 0.8 * em, box.width, em);
  }

  const boxes = [...document.querySelectorAll(selector)]
    .filter((element) => (element.closest('wg-chart') ?? element).checkVisibility())
    .map((element) => ({ element, name: element.localName, box: boxOf(element) }));
  if (boxes.length === 0) faults.push('shows nothing');

  for (const [index, { element, name, box }] of boxes.entries()) {
    const { width, height } = name === 'wg-note' ? { width: 1, height: 1 } : zone;
    const inside =
      box.right <= innerWidth * width + 0.5 && box.bottom <= innerHeight * height + 0.5;
    if (box.left < 0 || box.top < 0 || !inside) faults.push(`${name} is out of bounds`);

    const cut = element instanceof HTMLElement && element.scrollWidth > element.clientWidth + 1;
    if (cut && getComputedStyle(element).textOverflow !== 'ellipsis') faults.push(`${name} is cut`);

    for (const other of boxes.slice(0, index)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (across > 0.5 && down > 0.5) faults.push(`${name} overlaps ${other.name}`);
    }
  }
  return faults;
}
