import type { Warning } from '../../core/errors.ts';
import type { Spec } from '../spec.ts';
import { LABEL_LENGTHS, type MintBody } from './schema.ts';

export const LABELS = ['city', 'temperature', 'description'] as const;

type Labels = Pick<Spec, (typeof LABELS)[number]>;

/** The whole letters that fit in `most` code points. */
function cutBetweenLetters(text: string, most: number): string {
  let kept = '';
  let codePoints = 0;
  for (const { segment } of new Intl.Segmenter('en').segment(text)) {
    codePoints += [...segment].length;
    if (codePoints > most) break;
    kept += segment;
  }
  return kept.trimEnd();
}

function withinLength(text: string, field: keyof Labels, warnings: Warning[]): string {
  const most = LABEL_LENGTHS[field];
  if (text.length <= most || [...text].length <= most) return text;
  const message = `"${field}" is longer than ${most} code points and was cut.`;
  warnings.push({ code: 'label_cut', field, message });
  return cutBetweenLetters(text, most);
}

/** Halves round away from zero, and -0 is 0. Rounded here, 9.1 and 9.2 are one configuration. */
function wholeDegrees(degrees: number): number {
  return Math.sign(degrees) * Math.round(Math.abs(degrees)) || 0;
}

export function cleanLabels(body: MintBody, warnings: Warning[]): Labels {
  const labels: Labels = {};
  for (const field of LABELS) {
    const value = body[field];
    // An empty label hides what would stand there otherwise: a name, or live data.
    const hidesSomething = field === 'description' || body.place !== undefined;
    if (typeof value === 'number') labels.temperature = wholeDegrees(value);
    else if (value) labels[field] = withinLength(value, field, warnings);
    else if (value === '' && hidesSomething) labels[field] = '';
  }
  return labels;
}
