import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { startTestServer } from '../support/server.js';

/** One server, stand-in provider and browser for the suite that calls it. */
export function siteForSuite() {
  const site = {
    /** Opens a page. Its test fails on a console error, a CSP report or a third-party request. */
    async visit(path, { tolerated = /^$/, ...options } = {}) {
      const baseURL = site.server.url;
      const context = await site.browser.newContext({
        baseURL,
        reducedMotion: 'reduce',
        ...options,
      });
      const faults = [];
      onTestFinished(async () => {
        await context.close();
        expect(faults.filter((fault) => !tolerated.test(fault))).toEqual([]);
      });
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => {
        if (new URL(request.url()).origin !== baseURL) faults.push(`request to ${request.url()}`);
      });
      await page.goto(path);
      return page;
    },
  };

  beforeAll(async () => {
    site.provider = await startProvider({ clock: createTestClock() });
    site.server = await startTestServer({ env: site.provider.env });
    site.browser = await launchBrowser();
  });
  afterAll(() =>
    Promise.all([site.browser?.close(), site.server?.close(), site.provider?.close()]),
  );
  return site;
}

/** `expect.poll`, patient enough for a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

export const choose = (page, name, value) => page.check(`[name=${name}][value="${value}"]`);
