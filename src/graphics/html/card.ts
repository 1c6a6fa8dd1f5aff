import { ICON_SIZE, type Look } from '../../core/look.ts';
import type { Common, PictureContent } from '../content.ts';
import { CAPITALS, LONG_TEMPERATURE } from '../layout/card.ts';
import { isolateTemperatures } from '../../languages/direction.ts';
import { escapeHtml } from '../../core/escape.ts';
import { emWidth, takesSpacing } from '../text/measure.ts';
import { fitClass } from './fit.ts';

const BOLD_WIDENING = 1.1;

/** An element that holds `text` as it is, in its own direction. Nothing if there is no text. */
function label(tag: string, text: string, classes = ''): string {
  if (!text) return '';
  const content = isolateTemperatures(escapeHtml(text), '<bdi>', '</bdi>');
  return `<${tag}${classes && ` class="${classes}"`} dir=auto>${content}</${tag}>`;
}

/** A place, which a print sets in spaced capitals. */
function titleLabel(tag: string, text: string, look: Look): string {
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

/** The note and the credits, whose links open in a new tab. */
function smallPrint({ note, credits }: Common): string {
  if (!note && credits.length === 0) return '';
  const links = credits.map(
    ({ text, url }) => `<a href="${escapeHtml(url)}" target="_blank">${escapeHtml(text)}</a>`,
  );
  const parts = note ? [`<bdi>${escapeHtml(note)}</bdi>`, ...links] : links;
  return `<wg-note>${parts.join(' · ')}</wg-note>`;
}

/** Opens the artwork's `<svg>`. `naming` is the attribute that gives its accessible name. */
function openSvg(drawing: 'scene' | 'icon', naming: string): string {
  const viewBox = drawing === 'icon' ? ` viewBox="0 0 ${ICON_SIZE} ${ICON_SIZE}"` : '';
  return `<svg role="img" ${naming}${viewBox}>`;
}

export function beforeArtwork(drawing: 'scene' | 'icon', naming: string): string {
  return `<wg-card><wg-plate>${openSvg(drawing, naming)}`;
}

function group(tag: string, content: string, attributes = ''): string {
  return content && `<${tag}${attributes}>${content}</${tag}>`;
}

export function afterArtwork({ common, picture, look }: PictureContent): string {
  const words = picture.labels;
  const labels =
    titleLabel('wg-city', words.city, look) +
    temperatureLabel(words.temperature) +
    label('wg-desc', words.description, fitClass(emWidth(words.description)));
  const details = detailsLabel(words.details);
  const direction = common.locale.direction === 'rtl' ? ' dir=rtl' : '';
  const text =
    look.layout.labels === 'overlay'
      ? group('wg-text', labels + details, direction) + smallPrint(common)
      : group('wg-text', labels, direction) + group('wg-foot', details + smallPrint(common));
  return `</svg></wg-plate>${text}</wg-card>`;
}
