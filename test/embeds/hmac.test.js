import { createHmac as nodeHmac } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHmac } from '../../src/embeds/hmac.ts';

const anyText = (maxLength) =>
  fc.oneof(
    ...['binary', 'binary-ascii'].map((unit) => fc.string({ unit, maxLength, size: 'max' })),
  );

test('it signs as Node does, whatever the secret and whatever it signed before', () => {
  const aroundOneBlock = fc.string({ minLength: 62, maxLength: 66 });
  const secrets = fc.oneof(anyText(150), aroundOneBlock);
  fc.assert(
    fc.property(secrets, fc.array(anyText(600), { minLength: 1 }), (secret, texts) => {
      const expected = (text) => nodeHmac('sha256', secret).update(text).digest('base64url');
      expect(texts.map(createHmac(secret))).toEqual(texts.map(expected));
    }),
    { seed: 2104, numRuns: 300 },
  );
});
