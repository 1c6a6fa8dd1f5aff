/** A clock that stands still until a test moves it. */
export function createTestClock(start = '2026-12-21T12:00:00Z') {
  let time = new Date(start).getTime();
  return {
    now: () => time,
    advance(seconds) {
      time += seconds * 1000;
    },
    set(instant) {
      time = new Date(instant).getTime();
    },
  };
}
