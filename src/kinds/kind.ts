// What a kind of graphic declares. All else follows from it: see docs/kinds.md.
import type { z } from 'zod';
import type { Calibrations } from '../calibration/index.ts';
import type { Clock } from '../core/clock.ts';
import type { Warning } from '../core/errors.ts';
import type { Units } from '../core/units.ts';
import type { Credit, Heading, Picture, Scene } from '../graphics/content.ts';
import type { Pen } from '../graphics/drawing/pen.ts';
import type { Size } from '../graphics/layout/size.ts';
import type { Presentation } from '../graphics/presentation.ts';
import type { Locale } from '../languages/locale.ts';
import type { Probe, Weather } from '../weather/index.ts';

export interface Place {
  lat: number;
  lon: number;
  /** When it was asked for by name, the name that was found. */
  name?: string;
}

/** A request after clean-up: what a token carries. `Own` is what its kind's `clean` gave. */
export type Spec<Own = unknown> = Presentation & {
  kind: string;
  place?: Place;
  city?: string;
} & Own;

/** A spec whose place may still be a name. */
export type Draft<Own = unknown> = Omit<Spec, 'place'> & { place?: Place | string } & Own;

export interface CleanContext {
  units: Units;
  /** For the mint's reply. */
  warnings: Warning[];
}

/** What a kind may use to get its data. */
export interface Dependencies {
  weather: Weather;
  calibrations: Calibrations;
  clock: Clock;
}

/** Live data that went into a model, as `weather.load` gives it. */
export interface Source {
  credit: Credit;
  fetchedAt: number;
  freshUntil: number;
  stale: boolean;
}

/** All times are in epoch milliseconds. */
export interface Loaded<Model> {
  /** Plain JSON, in metric units. With the spec, it decides every byte of the graphic. */
  model: Model;
  /** They give the credit, the time of the data and its freshness. */
  sources?: readonly Source[];
  /** The place's, in which the time of old data is shown. */
  timeZone?: string;
  /** When the model changes even if its sources do not, as when the hour turns. */
  changesAt?: number;
  /** No cache may show the graphic after this, however briefly or in an outage. */
  expiresAt?: number;
  notCovered?: boolean;
}

interface Declaration<Fields extends z.ZodRawShape, Own, Model, Data extends z.ZodType> {
  /** The value of the field `kind`. */
  name: string;
  /** One sentence for the docs. */
  description: string;
  /**
   * The kind's own fields. None has a default: an absent one must stay out of the configuration.
   * Docs, flags, controls and client types read their `meta`: `description`, the `default` that
   * `clean` or `load` applies, `examples` for an object or a list, and an object's `title` as its type.
   */
  fields: Fields;
  /** The fields that say whose weather is shown. Exactly one must be sent. */
  weatherFrom: readonly (keyof Fields & string)[];
  /**
   * Turns valid fields into what the token carries, under the fields' own names. `place` and `city`
   * are cleaned for it. Throws `invalid_request`.
   */
  clean(body: z.output<z.ZodObject<Fields>>, context: CleanContext): Own;
  /** The same as a mint body, if `clean` does not give one. */
  toBody?(own: NoInfer<Own>): object;
  /** Work at mint that needs a service, such as refusing what no provider in use can give. */
  prepare?(
    spec: Spec<NoInfer<Own>>,
    dependencies: Dependencies,
    warnings: Warning[],
  ): Promise<Spec<NoInfer<Own>>> | Spec<NoInfer<Own>>;
  /** Rejects with `weather_unavailable`. A graphic that needs no provider should not be async. */
  load(
    spec: Spec<NoInfer<Own>>,
    dependencies: Dependencies,
  ): Loaded<Model> | Promise<Loaded<Model>>;
  /** The answer in one line. It is the accessible name, and the format `text`. */
  summarize(model: NoInfer<Model>, locale: Locale): string;
  /** The `data` of the format `json`, in the locale's units. */
  data: { schema: Data; of(model: NoInfer<Model>, locale: Locale): z.output<NoInfer<Data>> };
  /** For `weatherglass doctor`: how to try each provider API that no earlier kind uses. */
  probes?: readonly Probe[];
  /** Feeds the gallery, the playground and the tests that every kind must pass. */
  sample: {
    /** A mint body without `kind`, whose weather is live. */
    body: Record<string, unknown>;
    /** Made-up weather. In `missing`, every value that can be missing is so somewhere. */
    models: Record<'usual' | 'missing', (spec: Spec<NoInfer<Own>>) => NoInfer<Model>> &
      Record<string, (spec: Spec<NoInfer<Own>>) => NoInfer<Model>>;
  };
}

/** A kind that is a pre-rendered scene or icon, with labels laid over it. */
interface PictureParts<Model> {
  drawing: Picture['drawing'];
  picture(model: Model, locale: Locale): Omit<Picture, 'drawing'>;
}

/** A kind that is drawn with a pen. */
interface ChartParts<Own, Model> {
  /** The usual size, from the spec alone, so that an outage notice has the same. */
  size(spec: Spec<Own>): Size;
  /** The least height that an image needs when only its width is asked for. */
  heightAt?(width: number, spec: Spec<Own>): number;
  /** The sizes at which HTML is drawn. A frame shows the last that fits in it, or else the first. */
  frames(spec: Spec<Own>): readonly Size[];
  /** With less room than this for `draw`, the summary is shown alone. */
  smallest: Size;
  /** What the frame shows with the place, or `false` for none. The title is the summary by default. */
  heading(model: Model, locale: Locale): Partial<Omit<Heading, 'place'>> | false;
  /** A scene for the heading to stand on. */
  scene?(model: Model): Scene;
  /** Small print that stands beside the credit. */
  remark?(model: Model, locale: Locale): string;
  /** Small print that no size may drop. Where both do not fit, it is shown in place of the graphic. */
  caution?(model: Model, locale: Locale): string;
  /** Draws within the frame. It is pure, and knows no format or theme by name. */
  draw(model: Model, size: Size, pen: Pen): void;
}

type Definition<Fields extends z.ZodRawShape, Own, Model, Data extends z.ZodType> = Declaration<
  Fields,
  Own,
  Model,
  Data
> &
  (PictureParts<NoInfer<Model>> | ChartParts<NoInfer<Own>, NoInfer<Model>>);

/** A kind as the registry holds it. Only its own functions know what its spec and model hold. */
export type Kind = Definition<z.ZodRawShape, object, unknown, z.ZodType>;
export type ChartKind = Extract<Kind, { draw: unknown }>;

/** Checks at compile time that a kind is whole, and that its parts fit each other. */
export function defineKind<
  Fields extends z.ZodRawShape,
  Own extends object,
  Model,
  Data extends z.ZodType,
>(definition: Definition<Fields, Own, Model, Data>): Kind {
  return definition as unknown as Kind;
}
