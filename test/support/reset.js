import { afterAll, vi } from 'vitest';

// Test files share a worker, so none may leave a stand-in behind for the next.
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
