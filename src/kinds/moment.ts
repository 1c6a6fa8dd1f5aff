// What `visual`, `icon` and `card` share: the weather of one moment, as a code by day or by night.
import { z } from 'zod';
import type { Surroundings } from '../core/scenery.ts';
import { NO_LABELS, type Picture } from '../graphics/content.ts';
import type { Locale } from '../languages/locale.ts';
import { DASH } from '../languages/numbers.ts';
import { type Report, weatherUnavailable } from '../weather/index.ts';
import { codeSchema, conditionSchema, readCondition } from './fields/condition.ts';
import { placeField } from './fields/place.ts';
import {
  chosenScenery,
  cleanScenery,
  type SceneryChoice,
  sceneryFields,
} from './fields/scenery.ts';
import { flag } from './fields/types.ts';
import { type CleanContext, defineKind, type Dependencies, type Kind } from './kind.ts';
import type { Loaded, Place, Source, Spec } from './kind.ts';

const PARTLY_CLOUDY = 2;

export interface Moment extends Surroundings {
  code: number;
  night: boolean;
  /** The weather is not known, and `code` is only a picture. */
  unknown?: true;
}

/** With a `place` there is no code, and unless `night` was sent the sun decides. */
export interface MomentSpec extends Partial<Pick<Moment, 'code' | 'night'>>, SceneryChoice {
  /** Under a name of the first release, so that an older instance still draws the code. */
  condition?: 'unknown';
}

export const momentFields = {
  code: codeSchema.optional(),
  condition: conditionSchema.optional(),
  place: placeField,
  night: flag
    .optional()
    .describe('When absent: the sun at `place`, the mark of `condition`, or else false.'),
};

/** The fields of a kind that is a scene. */
export const sceneFields = { ...momentFields, ...sceneryFields };

export const momentData = z.strictObject({
  code: z.int().nullable().describe('WMO code. `null` for a `condition` that names no weather.'),
  night: z.boolean(),
  condition: z.string().describe('The code’s name in `lang`.'),
});

export function nameWeather({ code, unknown }: Moment, locale: Locale): string {
  return unknown ? DASH : locale.conditionName(code);
}

export function momentDataOf(moment: Moment, locale: Locale): z.output<typeof momentData> {
  const { code, night, unknown } = moment;
  return { code: unknown ? null : code, night, condition: nameWeather(moment, locale) };
}

export function cleanMoment(
  body: z.output<z.ZodObject<typeof sceneFields>>,
  { warnings }: CleanContext,
): MomentSpec {
  const { code, condition, night } = body;
  const scenery = cleanScenery(body);
  if (code !== undefined) return { code, night: night ?? false, ...scenery };
  if (condition === undefined) return { night, ...scenery };
  const named = readCondition(condition, 'condition', warnings);
  const moment = { code: named.code, night: night ?? named.night ?? false, ...scenery };
  return named.unknown ? { ...moment, condition: 'unknown' } : moment;
}

/** The moment that a spec names. One that names none, as a sample may, is partly cloudy. */
export function namedMoment(spec: MomentSpec): Moment {
  const { code = PARTLY_CLOUDY, night = false, landscape, season } = spec;
  return { code, night, landscape, season, ...(spec.condition === 'unknown' && { unknown: true }) };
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
  const night = spec.night ?? report.night;
  const own = weather.surroundings(place, report);
  const moon = night ? own.moon : undefined;
  const model = toModel({ code, night, ...chosenScenery(spec, own), moon }, report);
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
    fields: drawing === 'scene' ? sceneFields : momentFields,
    weatherFrom: ['code', 'condition', 'place'],
    clean: cleanMoment,
    load: (spec, dependencies): Loaded<Moment> | Promise<Loaded<Moment>> =>
      spec.place
        ? loadLiveMoment(spec, spec.place, dependencies, (moment) => moment)
        : { model: namedMoment(spec) },
    summarize: nameWeather,
    picture: (moment) => ({ ...moment, labels: NO_LABELS }),
    data: { schema: momentData, of: momentDataOf },
    sample: { body: { place: 'Prague' }, models: { usual: namedMoment, missing: namedMoment } },
  });
}
