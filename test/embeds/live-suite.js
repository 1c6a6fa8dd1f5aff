import { afterAll, beforeAll } from 'vitest';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { NO_LIMITS, startTestServer } from '../support/server.js';

export const PRAGUE = { lat: 50.088, lon: 14.421 };

/** A server and its stand-in `provider` for all the tests of a file. It is filled in before them. */
export function liveServerForSuite() {
  const suite = {};
  beforeAll(async () => {
    const clock = createTestClock();
    const provider = await startProvider({ clock });
    const env = { ...provider.env, ...NO_LIMITS };
    Object.assign(suite, await startTestServer({ clock, env }), { provider });
  });
  afterAll(() => Promise.all([suite.close(), suite.provider.close()]));
  return suite;
}
