import { ApiError } from '../core/errors.ts';
import { EMBEDDABLE, type Incoming, type Reply } from '../core/http.ts';
import { type Scenery, sceneryName } from '../core/scenery.ts';
import { createLibrary } from '../graphics/files/library.ts';
import { openPregenerated } from '../graphics/files/manifest.ts';
import { layerPath, svgPath, type PictureId } from '../graphics/files/paths.ts';
import { scenerySvg } from '../graphics/files/sceneries.ts';
import { policyFor } from '../graphics/html/css.ts';
import { CONTENT_TYPES } from '../graphics/presentation.ts';
import { createFileResponder, CACHE_FOREVER } from '../server/http/file-reply.ts';

const HASH_LENGTH = 10;
const ART_PATH =
  /^(?<theme>\w+)\/(?<drawing>scene|icon)\/(?:(?<land>[a-z-]+)\/)?(?<code>[1-9]?\d)-(?<time>day|night)\.(?<hash>[\da-f]+)(?<still>\.still)?\.svg$/;
/** A picture's one style sheet is its motion. */
const MOTION = /<style>(.*?)<\/style>/s;

/** The package's own pictures, which pre-rendered pages were built against. */
const FILES = openPregenerated();

const LIBRARY = createLibrary(FILES);

export const THEMES = LIBRARY.themes;

/** A picture, in the default scenery unless it names one. */
export type GalleryPicture = PictureId & { scenery?: Scenery };

/** The sceneries of a theme, besides the default, that a request can name. */
export function sceneriesOf(theme: string): Scenery[] {
  if (!THEMES.includes(theme)) return [];
  return LIBRARY.sceneries(theme).filter(
    ({ season, skyline }) => !skyline && season !== 'snowless-winter',
  );
}

/** A picture in another scenery is named by the hashes of its two sources. */
function hashContent({ scenery, ...subject }: GalleryPicture): string | undefined {
  const hashOf = (path: string): string | undefined =>
    FILES.manifest.files[path]?.sha256.slice(0, HASH_LENGTH);
  const picture = hashOf(svgPath(subject));
  if (!scenery || !picture) return picture;
  return `${picture}${hashOf(layerPath(subject.theme, 'scenery', sceneryName(scenery)))}`;
}

/** Such as `/art/alibrio/scene/63-night.0f3a9c21de.svg`, or `….still.svg` without its motion. */
export function artUrl(subject: GalleryPicture, { motion }: { motion: boolean }): string {
  const path = svgPath(subject, subject.scenery && sceneryName(subject.scenery));
  return `/art/${path.replace(/svg$/, `${hashContent(subject)}${motion ? '' : '.still'}.svg`)}`;
}

function readArtPath(path: string): { subject: GalleryPicture; still: boolean } | undefined {
  const { theme = '', drawing, land, code, time, hash, still } = ART_PATH.exec(path)?.groups ?? {};
  const scenery = sceneriesOf(theme).find((one) => sceneryName(one) === land);
  if (!hash || (land && (!scenery || drawing === 'icon'))) return undefined;
  const subject: GalleryPicture = {
    theme,
    drawing: drawing === 'icon' ? 'icon' : 'scene',
    code: Number(code),
    night: time === 'night',
    scenery,
  };
  return hash === hashContent(subject) ? { subject, still: Boolean(still) } : undefined;
}

/** The picture at what follows `/art/`. */
export function artReply(request: Incoming, path: string): Reply {
  const found = readArtPath(path);
  if (!found) throw new ApiError('not_found', 'There is no such picture. /gallery shows them all.');
  const { subject, still } = found;
  const moving = subject.scenery
    ? scenerySvg(LIBRARY, subject, subject.scenery)
    : FILES.read(svgPath(subject)).toString();
  const svg = still ? moving.replace(MOTION, '') : moving;
  const replyTo = createFileResponder(Buffer.from(svg), {
    'cache-control': CACHE_FOREVER,
    'content-security-policy': policyFor(MOTION.exec(svg)?.[1] ?? ''),
    'content-type': CONTENT_TYPES.svg,
    ...EMBEDDABLE,
  });
  return replyTo(request.headers);
}
