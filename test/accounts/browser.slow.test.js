import axe from 'axe-core';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { bearer, newSession, PASSWORD } from '../support/accounts.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { spawnServer } from '../support/cli.js';
import { startWithIssuer } from './issuers.js';
import { userWithPassword } from './passwords.js';
import { appCode, recoveryCodesIn } from './second-factor.js';
import { CARD, startOnSqlite } from './stores.js';

const SCREENS = [
  { width: 360, colorScheme: 'dark' },
  { width: 1280, colorScheme: 'light' },
];

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const sees = (page, text) => page.getByText(text).first().waitFor();

async function expectAccessible(page) {
  await page.waitForLoadState();
  await page.evaluate(axe.source);
  for (const { width, colorScheme } of SCREENS) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    // Colours fade from one scheme to the other.
    await page.waitForFunction(() => document.getAnimations().length === 0);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'] }),
    );
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

/** From the terms to a new key, which it gives. */
async function acceptAndMakeKey(page, name) {
  await press(page, 'Accept the terms');
  await page.getByLabel('Name of a new key').fill(name);
  await press(page, 'Make key');
  return page.locator('#new-key code').textContent();
}

async function expectCard(page, server, key) {
  const card = await page.context().newPage();
  await card.goto((await server.mint(CARD, bearer(key))).json.signed_url);
  await sees(card, 'Prague');
  await card.close();
}

/** Reads the QR code from the screen, as a phone's camera would. */
async function scanQrCode(page) {
  const picture = sharp(await page.getByAltText('QR code').screenshot());
  const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return new URL(jsQR(data, info.width, info.height).data);
}

describeInBrowser('accounts in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function newPage(options) {
    const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
    onTestFinished(() => context.close());
    return context.newPage();
  }

  it(
    'goes from the printed link by the terms and a key to a card',
    { timeout: 120_000 },
    async () => {
      const server = await spawnServer();
      const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
      const [link] = /http\S+\/login\/link\S+/.exec(server.output.stdout);
      await page.goto(link);
      await expectAccessible(page);
      await page.getByLabel('E-mail address').fill('ada@example.com');
      await page.getByLabel('Password').fill(PASSWORD);
      await press(page, 'Make account');
      await page.waitForURL('**/terms');
      await expectAccessible(page);

      const key = await acceptAndMakeKey(page, 'W'.repeat(100));
      await press(page, 'Copy');
      await sees(page, 'Copied');
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(key);
      expect(await page.locator('#first-mint code').textContent()).toContain(`Bearer ${key}`);
      await expectAccessible(page);
      await expectCard(page, server, key);

      await page.goto(`${server.url}/settings`);
      await sees(page, 'Last used just now');
      await sees(page, '1 mint in 30 days');
      await expectAccessible(page);
      await page.getByRole('button', { name: /^Revoke W/ }).click();
      await page.getByRole('alertdialog').waitFor();
      await expectAccessible(page);
      await page.goto(link);
      await sees(page, 'This link has been used');
      await expectAccessible(page);
    },
  );

  it('does the same through an OpenID provider', async () => {
    const people = { ada: { email: 'ada@example.com', email_verified: true } };
    const server = await startWithIssuer(startOnSqlite, people, { WEATHERGLASS_SIGN_UP: 'open' });
    const page = await newPage();
    await page.goto(`${server.url}/settings`);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Continue with Harbour ID' }).click();
    await page.getByLabel('Subject').fill('ada');
    await press(page, 'Allow');

    const key = await acceptAndMakeKey(page, 'Blog');
    await sees(page, 'Signed in as ada@example.com');
    await expectCard(page, server, key);
  });

  it(
    'sets a second factor up from its QR code, and signs in with it',
    { timeout: 120_000 },
    async () => {
      const server = await startOnSqlite();
      const user = await userWithPassword(server, 'žofie+wg@example.com');
      await (await newSession(server, user)).acceptTerms();
      const page = await newPage();
      async function givePassword() {
        await page.getByLabel('E-mail address').fill(user.email);
        await page.getByLabel('Password').fill(PASSWORD);
        await press(page, 'Sign in');
      }
      async function givePasscode(passcode) {
        await page.getByLabel('Passcode').fill(passcode);
        await press(page, 'Sign in');
      }

      await page.goto(`${server.url}/login`);
      await givePassword();
      await press(page, 'Set up a second factor');
      const uri = await scanQrCode(page);
      expect(decodeURIComponent(uri.href)).toContain(
        `//totp/Weatherglass 127.0.0.1:${user.email}?`,
      );
      const secret = uri.searchParams.get('secret');
      await page.reload();
      expect((await page.locator('#totp-secret').textContent()).replaceAll(' ', '')).toBe(secret);
      await expectAccessible(page);

      const code = () => appCode(secret, server.clock.now());
      await page.getByLabel('Six-digit code').fill(code());
      await page.getByLabel('Password, to turn it on').fill(PASSWORD);
      await press(page, 'Turn on');
      const [recoveryCode] = recoveryCodesIn(
        await page.locator('#recovery-codes code').textContent(),
      );
      await expectAccessible(page);

      await press(page, 'Sign out');
      await givePassword();
      await givePasscode(code());
      await sees(page, 'has been used');
      await expectAccessible(page);
      server.clock.advance(30);
      await givePasscode(code());
      await sees(page, '10 unused recovery codes');

      await press(page, 'Sign out');
      await givePassword();
      await givePasscode(recoveryCode);
      await sees(page, '9 unused recovery codes');
      await page.getByLabel('Password, to turn it off').fill(PASSWORD);
      await press(page, 'Turn off');
      await sees(page, 'Your second factor is off.');
    },
  );

  it('works without script, at localhost', async () => {
    const server = await startOnSqlite();
    const { email } = await userWithPassword(server);
    const page = await newPage({ javaScriptEnabled: false });
    await page.goto(`${server.url.replace('127.0.0.1', 'localhost')}/login`);
    await page.getByLabel('E-mail address').fill(email);
    await page.getByLabel('Password').fill(PASSWORD);
    await press(page, 'Sign in');
    const key = await acceptAndMakeKey(page, 'Blog');
    await server.mint(CARD, bearer(key));

    await page.getByLabel('Your name').fill('Ada');
    await press(page, 'Save name');
    await sees(page, 'Your name is saved.');
    expect(await page.getByLabel('Your name').inputValue()).toBe('Ada');
    await press(page, 'Delete Prague');
    await sees(page, '0 of 10 in use');
    await press(page, 'Revoke Blog');
    await press(page, 'Cancel');
    expect((await server.mint(CARD, bearer(key))).status).toBe(200);
    await press(page, 'Revoke Blog');
    await press(page, 'Revoke key');
    await sees(page, 'The key is revoked.');
    expect((await server.mint(CARD, bearer(key))).status).toBe(401);
    await press(page, 'Sign out');
    await sees(page, 'You are signed out.');
    expect(await page.context().cookies()).toEqual([]);
  });
});
