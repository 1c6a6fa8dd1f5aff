import type { Artwork, Look } from '../../core/look.ts';
import { iconMotion, type StripContent } from '../content.ts';
import type { Day } from '../text/days.ts';
import { escapeHtml } from '../../core/escape.ts';
import { DASH } from '../text/locale.ts';
import { label, openSvg, smallPrint, titleLabel } from './card.ts';
import type { Markup } from './panel.ts';
import { stripCss } from './strip-css.ts';

function iconMarkup(day: Day, icon: Artwork | undefined): string {
  if (!icon) return `<wg-icon>${DASH}</wg-icon>`;
  const svg = `${openSvg('icon', `aria-label="${escapeHtml(day.condition)}"`)}${icon.markup}</svg>`;
  return `<wg-icon class=${icon.motionClass}>${svg}</wg-icon>`;
}

function dayMarkup(day: Day, icon: Artwork | undefined, look: Look): string {
  const parts = [
    titleLabel('wg-weekday', day.weekday, look),
    label('wg-date', day.date),
    iconMarkup(day, icon),
    label('wg-high', day.high),
    '<wg-bar></wg-bar>',
    label('wg-low', day.low),
    label('wg-chance', day.chance, day.dry ? '' : 'wg-wet'),
  ];
  return `<wg-day role=listitem>${parts.join('')}</wg-day>`;
}

export function stripMarkup(content: StripContent): Markup {
  const { words, icons, look } = content;
  const labels =
    titleLabel('wg-city', words.city, look) +
    label('wg-temp', words.temperature) +
    label('wg-desc', words.description);
  const heading = labels && `<wg-text>${labels}</wg-text>`;
  const days = words.days.map((day, index) => dayMarkup(day, icons[index], look)).join('');
  const list = `<wg-days role=list aria-label="${escapeHtml(words.name)}">${days}</wg-days>`;
  const body = `<wg-card>${heading}${list}${smallPrint(words)}</wg-card>`;
  return { rules: stripCss(content), motionCss: iconMotion(content), body };
}
