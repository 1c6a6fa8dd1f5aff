import { readMintRequest } from '../../embeds/request/read.ts';
import { openPregenerated } from '../../graphics/files/manifest.ts';
import { fixedGraphic } from '../../kinds/graphic.ts';
import { createGraphics } from '../../kinds/graphics.ts';
import { fail, ok, type Verdict } from './finding.ts';
import { createQuietLog } from './storage.ts';

const FONTS_FOLDER = 'fonts/';

/** Reads each file against its checksum. */
function readFiles(areFonts: boolean): number {
  const files = openPregenerated();
  const paths = Object.keys(files.manifest.files).filter(
    (path) => path.startsWith(FONTS_FOLDER) === areFonts,
  );
  for (const path of paths) files.read(path);
  return paths.length;
}

export function checkPictures(): Verdict {
  return ok(`${readFiles(false)} pre-rendered files are whole.`);
}

export async function checkFonts(): Promise<Verdict> {
  const count = readFiles(true);
  const log = createQuietLog();
  const graphics = createGraphics({ log });
  try {
    const { draft } = readMintRequest(
      { kind: 'card', code: 0, format: 'png', width: 160 },
      graphics,
    );
    await graphics.generate(fixedGraphic({ ...draft, place: undefined }), false);
    return ok(`${count} files are whole, and a PNG with a label was drawn.`);
  } catch {
    return fail(
      `No PNG could be drawn. ${log.warnings[0]?.message ?? ''} Install Weatherglass again on this machine.`,
    );
  } finally {
    await graphics.close();
  }
}
