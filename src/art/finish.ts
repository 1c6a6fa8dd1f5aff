import { createHash } from 'node:crypto';
import type { Artwork } from '../core/look.ts';
import type { Drawing, Motion } from './theme.ts';

const ID_OR_REFERENCE = /( id="|url\(#|href="#)([\w-]+)/g;
const CLASS = / class="([\w-]+)"/g;

/** Gives each name a short spelling under `scope`, in order of first use. */
function shortNames(scope: string): (name: string) => string {
  const names = new Map<string, string>();
  return (name) => {
    const short = names.get(name) ?? `${scope}${names.size.toString(36)}`;
    names.set(name, short);
    return short;
  };
}

function motionRules(motion: Motion, name: string, scope: string): string {
  const setup = motion.setup ? `;${motion.setup}` : '';
  const rule = `.${scope} .${name}{animation:${name} ${motion.timing} infinite${setup}}`;
  return `${rule}@keyframes ${name}{${motion.keyframes}}`;
}

/** Renames ids, classes and keyframes after the drawing's hash, so that any two can share a page. */
export function finish(drawing: Drawing): Artwork {
  const hash = createHash('sha256').update(JSON.stringify(drawing)).digest();
  const scope = `w${hash.readUInt32BE().toString(36).padStart(7, '0')}`;
  const idOf = shortNames(scope);
  const classOf = shortNames(scope);
  const used = new Set<Motion>();

  const markup = drawing.markup
    .replace(ID_OR_REFERENCE, (_, lead: string, id: string) => lead + idOf(id))
    .replace(CLASS, (_, name: string) => {
      const motion = drawing.motions.find((candidate) => candidate.name === name);
      if (!motion) throw new Error(`A drawing uses the class "${name}", which has no motion.`);
      used.add(motion);
      return ` class="${classOf(name)}"`;
    });

  const rules = [...used].map((motion) => motionRules(motion, classOf(motion.name), scope));
  const motionCss = used.size
    ? `@media (prefers-reduced-motion:no-preference){${rules.join('')}}`
    : '';
  return { markup, motionCss, motionClass: scope };
}
