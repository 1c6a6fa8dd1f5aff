import { expect, test } from 'vitest';
import { render } from './render-command.js';

test.each([
  ['--code 100', 'card.png', '"code" must be'],
  ['--daily [oops', 'card.png', '--daily is not valid JSON'],
  ['--place 50,14', 'card.png', 'weather'],
  ['--code 0', 'nowhere/card.svg', 'its folder does not exist'],
  ['--code 0', 'card.jpg', '--format'],
  ['--cod 0', 'card.png', 'Did you mean --code'],
])('"%s" to %s fails with a message and no file', async (words, out, message) => {
  const { code, bytes, stderr } = await render(words, out);
  expect([code, bytes]).toEqual([1, undefined]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
