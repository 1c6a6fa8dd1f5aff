import { ICON_SIZE, type Look } from '../../core/look.ts';
import { CAPTION, LONG_TEMPERATURE } from '../layout/card.ts';
import { escapeText } from '../text/escape.ts';
import { emWidth, takesSpacedCapitals } from '../text/measure.ts';
import type { Words } from '../text/words.ts';
import { fitClass } from './fit.ts';

function label(tag: string, text: string, classes: string): string {
  return text && `<${tag} class="${classes}"><bdi>${escapeText(text)}</bdi></${tag}>`;
}

function cityLabel(city: string, look: Look): string {
  const capitals = look.layout.labels === 'caption' && takesSpacedCapitals(city);
  const ems = emWidth(city) * (capitals ? CAPTION.capitalsWidth : 1.1);
  return label('wg-city', city, fitClass(ems) + (capitals ? ' wg-caps' : ''));
}

function temperatureLabel(temperature: string): string {
  const ems = emWidth(temperature);
  return label('wg-temp', temperature, fitClass(ems) + (ems > LONG_TEMPERATURE ? '' : ' wg-one'));
}

function detailsLabel(details: readonly string[]): string {
  if (details.length === 0) return '';
  const values = details.map((value) => `<bdi>${escapeText(value)}</bdi>`).join('\u2002');
  return `<wg-more class=${fitClass(emWidth(details.join('  ')))}>${values}</wg-more>`;
}

/** The note and the credit, whose link opens in a new tab. */
export function smallPrint({ note, credit }: Words): string {
  if (!note && !credit) return '';
  const remark = note && `<bdi>${escapeText(note)}</bdi>${credit ? ' · ' : ''}`;
  const link = credit
    ? `<a href="${escapeText(credit.url)}" target=_blank rel=noopener>${escapeText(credit.text)}</a>`
    : '';
  return `<wg-note class=wg-one>${remark}${link}</wg-note>`;
}

/** What comes before the artwork's markup. `naming` is the attribute that gives its name. */
export function beforeArtwork(drawing: 'scene' | 'icon', naming: string): string {
  const viewBox = drawing === 'icon' ? ` viewBox="0 0 ${ICON_SIZE} ${ICON_SIZE}"` : '';
  return `<wg-card><wg-plate><svg role="img" ${naming}${viewBox}>`;
}

export function afterArtwork(words: Words, look: Look): string {
  const labels =
    cityLabel(words.city, look) +
    temperatureLabel(words.temperature) +
    label('wg-desc', words.description, fitClass(emWidth(words.description))) +
    detailsLabel(words.details);
  const direction = words.direction === 'rtl' ? ' dir=rtl' : '';
  const text = labels && `<wg-text${direction}>${labels}</wg-text>`;
  return `</svg></wg-plate>${text}${smallPrint(words)}</wg-card>`;
}
