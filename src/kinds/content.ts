// Puts a graphic into words and a drawing, by asking its kind.
import type { Chart, Common, Picture } from '../graphics/content.ts';
import type { Locale } from '../languages/locale.ts';
import { type Graphic, sizeOf } from './graphic.ts';
import { kindOf } from './index.ts';
import type { ChartKind } from './kind.ts';
import { noticeChart } from './notice.ts';

const NO_CREDITS: Common['credits'] = [];

export function summaryOf({ spec, status, model }: Graphic, locale: Locale): string {
  if (status === 'unavailable') return locale.say('common.unavailable');
  return kindOf(spec).summarize(model, locale);
}

/** Says that the weather is made up or old, if it is. */
export function caveatOf({ status, updatedAt, staleIn }: Graphic, locale: Locale): string {
  if (status === 'sample') return locale.say('common.sample');
  if (staleIn === undefined || updatedAt === undefined) return '';
  return locale.say('common.asOf', { time: locale.time(updatedAt, staleIn) });
}

function chartOf(kind: ChartKind, { spec, model }: Graphic, title: string, locale: Locale): Chart {
  const heading = kind.heading(model, locale);
  return {
    heading: heading ? { title, ...heading, place: spec.city ?? spec.place?.name } : undefined,
    scene: kind.scene?.(model),
    size: (asked) => sizeOf(spec, asked),
    frames: kind.frames(spec),
    smallest: kind.smallest,
    draw: (size, pen) => kind.draw(model, size, pen),
  };
}

export function contentOf(graphic: Graphic, locale: Locale): [Common, Picture | Chart] {
  const { spec, model, head, credits = NO_CREDITS } = graphic;
  const name = summaryOf(graphic, locale);
  const note = caveatOf(graphic, locale);
  const common = { presentation: spec, locale, name, credits, note, head, identity: graphic };
  if (graphic.status === 'unavailable') return [common, noticeChart(spec, name)];

  const kind = kindOf(spec);
  if (!('draw' in kind)) return [common, { drawing: kind.drawing, ...kind.picture(model, locale) }];
  const caution = kind.caution?.(model, locale);
  common.note = [caution, kind.remark?.(model, locale), note].filter(Boolean).join(' · ');
  return [common, { ...chartOf(kind, graphic, name, locale), caution }];
}
