import { ICON_SIZE, type Look } from '../../core/look.ts';
import { CAPITALS, LONG_TEMPERATURE } from '../layout/card.ts';
import { fenceTemperatures } from '../text/direction.ts';
import { escapeHtml } from '../../core/escape.ts';
import { emWidth, takesSpacing } from '../text/measure.ts';
import type { Words } from '../text/words.ts';
import { fitClass } from './fit.ts';

const BOLD_WIDENING = 1.1;

/** An element that holds `text` as it is, in its own direction. Nothing if there is no text. */
export function label(tag: string, text: string, classes = ''): string {
  if (!text) return '';
  const content = fenceTemperatures(escapeHtml(text), '<bdi>', '</bdi>');
  return `<${tag}${classes && ` class="${classes}"`} dir=auto>${content}</${tag}>`;
}

/** A place or a weekday, which a print sets in spaced capitals. */
export function titleLabel(tag: string, text: string, look: Look): string {
  const capitals = look.layout.labels === 'caption' && takesSpacing(text);
  const ems = emWidth(text) * (capitals ? CAPITALS.widening : BOLD_WIDENING);
  return label(tag, text, fitClass(ems) + (capitals ? ' wg-caps' : ''));
}

function temperatureLabel(temperature: string): string {
  const ems = emWidth(temperature);
  return label('wg-temp', temperature, fitClass(ems) + (ems > LONG_TEMPERATURE ? '' : ' wg1'));
}

function detailsLabel(details: readonly string[]): string {
  if (details.length === 0) return '';
  const values = details.map((value) => `<bdi>${escapeHtml(value)}</bdi>`).join('\u2002');
  return `<wg-more class=${fitClass(emWidth(details.join('  ')))}>${values}</wg-more>`;
}

/** The note and the credit, whose link opens in a new tab. */
export function smallPrint({ note, credit }: Words): string {
  if (!note && !credit) return '';
  const remark = note && `<bdi>${escapeHtml(note)}</bdi>${credit ? ' · ' : ''}`;
  const link = credit
    ? `<a href="${escapeHtml(credit.url)}" target="_blank">${escapeHtml(credit.text)}</a>`
    : '';
  return `<wg-note>${remark}${link}</wg-note>`;
}

/** Opens the artwork's `<svg>`. `naming` is the attribute that gives its accessible name. */
export function openSvg(drawing: 'scene' | 'icon', naming: string): string {
  const viewBox = drawing === 'icon' ? ` viewBox="0 0 ${ICON_SIZE} ${ICON_SIZE}"` : '';
  return `<svg role="img" ${naming}${viewBox}>`;
}

export function beforeArtwork(drawing: 'scene' | 'icon', naming: string): string {
  return `<wg-card><wg-plate>${openSvg(drawing, naming)}`;
}

function group(tag: string, content: string, attributes = ''): string {
  return content && `<${tag}${attributes}>${content}</${tag}>`;
}

export function afterArtwork(words: Words, look: Look): string {
  const labels =
    titleLabel('wg-city', words.city, look) +
    temperatureLabel(words.temperature) +
    label('wg-desc', words.description, fitClass(emWidth(words.description)));
  const details = detailsLabel(words.details);
  const direction = words.direction === 'rtl' ? ' dir=rtl' : '';
  const text =
    look.layout.labels === 'overlay'
      ? group('wg-text', labels + details, direction) + smallPrint(words)
      : group('wg-text', labels, direction) + group('wg-foot', details + smallPrint(words));
  return `</svg></wg-plate>${text}</wg-card>`;
}
