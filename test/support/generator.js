/** A generator whose work waits until the test lets it go, so that slots fill without sleeping. */
export function createHeldGenerator() {
  const gate = Promise.withResolvers();
  const watchers = [];
  let started = 0;

  return {
    generator: (real) => async (graphic, gzip) => {
      started += 1;
      for (const watch of watchers) watch();
      await gate.promise;
      return real(graphic, gzip);
    },
    started: () => started,
    /** Resolves once so many generations have begun. */
    holding(count) {
      return new Promise((resolve) => {
        const watch = () => started >= count && resolve();
        watchers.push(watch);
        watch();
      });
    },
    release: gate.resolve,
  };
}
