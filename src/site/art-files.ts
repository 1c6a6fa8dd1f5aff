import { ApiError } from '../core/errors.ts';
import { EMBEDDABLE, type Incoming, type Reply } from '../core/http.ts';
import { openPregenerated } from '../graphics/files/manifest.ts';
import { svgPath, THEMES_FILE, type PictureId } from '../graphics/files/paths.ts';
import { policyFor } from '../graphics/html/css.ts';
import { CONTENT_TYPES } from '../graphics/presentation.ts';
import { createFileResponder, CACHE_FOREVER } from '../server/http/file-reply.ts';

const HASH_LENGTH = 10;
const ART_PATH = /^(?<stem>[\w/-]+)\.(?<hash>[\da-f]+)(?<still>\.still)?\.svg$/;
/** A picture's one style sheet is its motion. */
const MOTION = /<style>(.*?)<\/style>/s;

/** The package's own pictures, which pre-rendered pages were built against. */
const FILES = openPregenerated();

export const THEMES: readonly string[] = Object.keys(
  JSON.parse(FILES.read(THEMES_FILE).toString()) as object,
);

function hashContent(path: string): string | undefined {
  return FILES.manifest.files[path]?.sha256.slice(0, HASH_LENGTH);
}

/** Such as `/art/alibrio/scene/63-night.0f3a9c21de.svg`, or `….still.svg` without its motion. */
export function artUrl(subject: PictureId, { motion }: { motion: boolean }): string {
  const path = svgPath(subject);
  return `/art/${path.replace(/svg$/, `${hashContent(path)}${motion ? '' : '.still'}.svg`)}`;
}

/** The picture at what follows `/art/`. */
export function artReply(request: Incoming, path: string): Reply {
  const { stem, hash, still } = ART_PATH.exec(path)?.groups ?? {};
  if (!hash || hash !== hashContent(`${stem}.svg`)) {
    throw new ApiError('not_found', 'There is no such picture. /gallery shows them all.');
  }
  const moving = FILES.read(`${stem}.svg`).toString();
  const svg = still ? moving.replace(MOTION, '') : moving;
  const replyTo = createFileResponder(Buffer.from(svg), {
    'cache-control': CACHE_FOREVER,
    'content-security-policy': policyFor(MOTION.exec(svg)?.[1] ?? ''),
    'content-type': CONTENT_TYPES.svg,
    ...EMBEDDABLE,
  });
  return replyTo(request.headers);
}
