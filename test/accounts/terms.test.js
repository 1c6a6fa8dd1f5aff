import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { blocksOf } from '../../src/components/account/terms-text.ts';
import { bearer, sessionAt, signedInUser } from '../support/accounts.js';
import { folderForTest } from '../support/server.js';
import { submit } from './forms.js';
import { CARD, describeOnEachStore, startOnSqlite } from './stores.js';

function termsFile(content) {
  const path = join(folderForTest(), 'terms.txt');
  writeFileSync(path, content);
  return { WEATHERGLASS_TERMS_FILE: path };
}

describeOnEachStore('accepting the terms', (start) => {
  it('is stored with its version, and asked for again when the words change', async () => {
    const server = await start({ env: termsFile('Be kind\nto the caf\u00e9.\n') });
    const user = await signedInUser(server, { terms: false });
    expect((await user.mint(CARD)).json.error).toBe('terms_not_accepted');
    const accepted = await user.acceptTerms();
    server.clock.advance(60);
    expect((await user.post('/api/terms', { version: accepted.version })).json).toEqual(accepted);
    const { key } = await user.createKey();

    const resaved = Buffer.from('\uFEFFBe kind to\r\nthe cafe\u0301.', 'utf16le');
    const same = await start({ beside: server, env: termsFile(resaved) });
    expect((await same.mint(CARD, user.headers)).status).toBe(200);

    const changed = await start({ beside: server, env: termsFile('Be <b>very</b> kind.') });
    const again = sessionAt(changed.url, user.cookie);
    expect((await again.mint(CARD)).json.error).toBe('terms_not_accepted');
    expect((await changed.mint(CARD, bearer(key))).status).toBe(200);
    expect((await again.post('/api/terms', accepted)).json.field).toBe('version');
    const stalePage = await submit(`${changed.url}/terms`, accepted, user.headers);
    expect(stalePage.status).toBe(400);
    expect(stalePage.text).toContain('Be &lt;b&gt;very&lt;/b&gt; kind.');
    await again.acceptTerms();
    expect((await again.mint(CARD)).status).toBe(200);
  });
});

describe("the operator's terms", () => {
  it.each(['2027-01', 2])('can carry a version of their own, such as %j', async (version) => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_TERMS_VERSION: String(version) } });
    const user = await signedInUser(server, { terms: false });
    expect((await user.post('/api/terms', { version })).status).toBe(200);
  });

  it.each([
    ['empty', ' \n', /is empty/],
    ['in Latin-1', Buffer.from('café', 'latin1'), /Save it as UTF-8/],
  ])('stop the start when the file is %s', async (_name, content, message) => {
    await expect(startOnSqlite({ env: termsFile(content) })).rejects.toThrow(message);
  });

  it('are laid out by their blank lines, headings, bullets and numbers', () => {
    const text = '# Use\r\nOne\r\nline.\r\n- a\r\n  b\r\n* c\r\n\r\n1. First\r\n2. Second';
    expect(blocksOf(text)).toEqual([
      { kind: 'heading', texts: ['Use'] },
      { kind: 'paragraph', texts: ['One line.'] },
      { kind: 'list', texts: ['a b', 'c'] },
      { kind: 'paragraph', texts: ['1. First'] },
      { kind: 'paragraph', texts: ['2. Second'] },
    ]);
  });
});
