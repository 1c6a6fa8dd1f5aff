import { createHash } from 'node:crypto';
import type { Artwork } from '../core/look.ts';
import { type Names, scopeMarkup, scopeName } from '../core/scoped-names.ts';
import type { Drawing, Motion } from './theme.ts';

/** A prefix that no other drawing's names have. */
export function scopeOfDrawing(drawing: Drawing): string {
  const hash = createHash('sha256').update(JSON.stringify(drawing)).digest();
  return `w${hash.readUInt32BE().toString(36).padStart(7, '0')}`;
}

function motionRules(motion: Motion, name: string, scope: string): string {
  const setup = motion.setup ? `;${motion.setup}` : '';
  const rule = `.${scope} .${name}{animation:${name} ${motion.timing} infinite${setup}}`;
  return `${rule}@keyframes ${name}{${motion.keyframes}}`;
}

/** The style sheet that animates `classes`. */
export function motionCssFor({ motions }: Drawing, scope: string, classes: string[]): string {
  const rules = classes.map((name) => {
    const motion = motions.find((candidate) => candidate.name === name);
    if (!motion) throw new Error(`A drawing uses the class "${name}", which has no motion.`);
    return motionRules(motion, scopeName(name, scope, classes), scope);
  });
  return rules.length
    ? `@media screen and (prefers-reduced-motion:no-preference){${rules.join('')}}`
    : '';
}

/** Renames ids, classes and keyframes after the drawing's hash, so that any two can share a page. */
export function finish(drawing: Drawing): Artwork {
  const scope = scopeOfDrawing(drawing);
  const names: Names = { ids: [], classes: [] };
  const markup = scopeMarkup(drawing.markup, scope, names);
  return { markup, motionCss: motionCssFor(drawing, scope, names.classes), motionClass: scope };
}
