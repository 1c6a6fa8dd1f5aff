import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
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

test('.txt is the format text, and a picture needs a file', async () => {
  expect(String((await render('--code 63 --ttl_seconds 5', 'now.txt')).bytes)).toBe('Rain');
  const { code, stderr } = await runCli(['render', '--code', '0']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('--out')]);
});

test.each(['render --help', 'help render'])('"%s" lists the kinds’ flags', async (words) => {
  expect((await runCli(words.split(' '))).stdout).toMatch(/--days <number> +\[forecast\]/);
});
