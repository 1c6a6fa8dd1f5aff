import { createHmac } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createJwt } from '../../src/embeds/jwt.ts';

const anyText = (maxLength) =>
  fc.oneof(
    ...['binary', 'binary-ascii'].map((unit) => fc.string({ unit, maxLength, size: 'max' })),
  );

test('a signature is the HMAC of the secret’s UTF-8, whatever the secret and whatever it signed before', () => {
  const aroundOneBlock = fc.string({ minLength: 62, maxLength: 66 });
  const secrets = fc.oneof(anyText(150), aroundOneBlock);
  return fc.assert(
    fc.property(secrets, fc.array(anyText(600), { minLength: 1 }), (secret, texts) => {
      const jwt = createJwt([secret]);
      for (const text of texts) {
        const [header, payload, signature] = jwt.sign({ text }).split('.');
        const hmac = createHmac('sha256', Buffer.from(secret)).update(`${header}.${payload}`);
        expect(signature).toBe(hmac.digest('base64url'));
      }
    }),
    { seed: 2104, numRuns: 300 },
  );
});
