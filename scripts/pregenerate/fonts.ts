import { FONTS_FILE } from '../../src/graphics/files/paths.ts';
import type { OutputFile } from './write.ts';

export function* fontFiles(): Iterable<OutputFile> {
  yield [FONTS_FILE, '[]\n'];
}
