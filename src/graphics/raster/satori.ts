// HarfBuzz says how far up to move a mark, and satori 0.64 moves it that far down: Arabic loses its
// dots, and Hebrew and Thai vowels go astray. No option reaches that line, so its sign is turned
// as satori is loaded. Drop this file when a version of satori subtracts `dy` itself.
import { registerHooks } from 'node:module';

const MARK_MOVED_DOWN = /\+(\w+\.dy\*)/g;

function mendMarks(source: string): string {
  if (source.match(MARK_MOVED_DOWN)?.length !== 1) {
    throw new Error(
      'This version of satori places marks in a way that Weatherglass does not know.',
    );
  }
  return source.replace(MARK_MOVED_DOWN, '-$1');
}

const entry = import.meta.resolve('satori');
const hooks = registerHooks({
  load(url, context, nextLoad) {
    const loaded = nextLoad(url, context);
    if (url !== entry) return loaded;
    const { source = '' } = loaded;
    const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return { ...loaded, source: mendMarks(text) };
  },
});

export const { default: satori } = await import('satori');
hooks.deregister();
