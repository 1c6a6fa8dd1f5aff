// What `visual`, `icon` and `card` share: the weather of one moment, as a code by day or by night.
import { z } from 'zod';
import { NO_LABELS, type Picture } from '../graphics/content.ts';
import type { Locale } from '../languages/locale.ts';
import { type Report, weatherUnavailable } from '../weather/index.ts';
import { codeSchema, conditionSchema, readCondition } from './fields/condition.ts';
import { placeField } from './fields/place.ts';
import { flag } from './fields/types.ts';
import { type CleanContext, defineKind, type Dependencies, type Kind } from './kind.ts';
import type { Loaded, Place, Source, Spec } from './kind.ts';

const PARTLY_CLOUDY = 2;

export interface Moment {
  code: number;
  night: boolean;
}

/** With a `place` there is no code, and unless `night` was sent the sun decides. */
export type MomentSpec = Partial<Moment>;

export const momentFields = {
  code: codeSchema.optional(),
  condition: conditionSchema.optional(),
  place: placeField,
  night: flag
    .optional()
    .describe('When absent: the sun at `place`, the mark of `condition`, or else false.'),
};

export const momentData = z.strictObject({
  code: z.int().describe('WMO code.'),
  night: z.boolean(),
  condition: z.string().describe('The code’s name in `lang`.'),
});

export function momentDataOf({ code, night }: Moment, locale: Locale): z.output<typeof momentData> {
  return { code, night, condition: locale.conditionName(code) };
}

export function cleanMoment(
  { code, condition, night }: z.output<z.ZodObject<typeof momentFields>>,
  { warnings }: CleanContext,
): MomentSpec {
  if (code !== undefined) return { code, night: night ?? false };
  if (condition === undefined) return { night };
  const named = readCondition(condition, 'condition', warnings);
  return { code: named.code, night: night ?? named.night ?? false };
}

/** The moment that a spec names. One that names none, as a sample may, is partly cloudy. */
export function namedMoment({ code = PARTLY_CLOUDY, night = false }: MomentSpec): Moment {
  return { code, night };
}

/** A report is as old as its present weather, which was observed before it was fetched. */
export function sourceOf({ credit, current, freshUntil, stale }: Report): Source {
  return { credit, fetchedAt: current.time, freshUntil, stale };
}

/** Loads the present weather at a place. `toModel` adds what else its kind shows. */
export async function loadLiveMoment<Model>(
  spec: Spec<MomentSpec>,
  place: Place,
  { weather, clock }: Dependencies,
  toModel: (moment: Moment, report: Report) => Model,
): Promise<Loaded<Model>> {
  const report = await weather.report(place);
  const { code } = report.current;
  if (code === null) throw weatherUnavailable(report.freshUntil, clock);
  const model = toModel({ code, night: spec.night ?? report.night }, report);
  return { model, sources: [sourceOf(report)], timeZone: report.timeZone };
}

/** A kind that is a pre-rendered picture without labels. */
export function defineUnlabelledKind(
  name: string,
  drawing: Picture['drawing'],
  description: string,
): Kind {
  return defineKind({
    name,
    description,
    drawing,
    fields: momentFields,
    weatherFrom: ['code', 'condition', 'place'],
    clean: cleanMoment,
    load: (spec, dependencies): Loaded<Moment> | Promise<Loaded<Moment>> =>
      spec.place
        ? loadLiveMoment(spec, spec.place, dependencies, (moment) => moment)
        : { model: namedMoment(spec) },
    summarize: ({ code }, locale) => locale.conditionName(code),
    picture: (moment) => ({ ...moment, labels: NO_LABELS }),
    data: { schema: momentData, of: momentDataOf },
    sample: { body: { place: 'Prague' }, models: { usual: namedMoment, missing: namedMoment } },
  });
}
