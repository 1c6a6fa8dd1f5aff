import type { Credit } from '../graphics/content.ts';
import { usualPictureSize } from '../graphics/layout/card.ts';
import { chosenSize, side, type Size } from '../graphics/layout/size.ts';
import { kindOf } from './index.ts';
import type { Dependencies, Loaded, Spec } from './kind.ts';

/** Everything that decides a graphic's bytes, as plain JSON. */
export interface Graphic {
  spec: Spec;
  /** An `unavailable` one is a notice, and has no model. */
  status: 'ok' | 'not_covered' | 'sample' | 'unavailable';
  model?: unknown;
  credits?: readonly Credit[];
  /** When the oldest of its live data was fetched, in epoch milliseconds. */
  updatedAt?: number;
  /** Set when that data could not be renewed: the time zone in which to say how old it is. */
  staleIn?: string;
  /** More markup for the head of its HTML page. */
  head?: string;
}

export interface LoadedGraphic {
  graphic: Graphic;
  /** Epoch milliseconds, or `Infinity` for a graphic that never changes. */
  freshUntil: number;
  /** No cache may show it after this. */
  expiresAt?: number;
}

function toLoadedGraphic(spec: Spec, loaded: Loaded<unknown>): LoadedGraphic {
  const { model, sources, timeZone = 'UTC', changesAt = Infinity, expiresAt } = loaded;
  const status = loaded.notCovered ? 'not_covered' : 'ok';
  if (!sources?.length)
    return { graphic: { spec, status, model }, freshUntil: changesAt, expiresAt };

  const credits = [...new Map(sources.map(({ credit }) => [credit.text, credit])).values()];
  const updatedAt = Math.min(...sources.map(({ fetchedAt }) => fetchedAt));
  const staleIn = sources.some(({ stale }) => stale) ? timeZone : undefined;
  return {
    graphic: { spec, status, model, credits, updatedAt, staleIn },
    freshUntil: Math.min(
      changesAt,
      expiresAt ?? Infinity,
      ...sources.map((source) => source.freshUntil),
    ),
    expiresAt,
  };
}

/** What a spec shows at this moment: at once if it needs no provider. Rejects with `weather_unavailable`. */
export function loadGraphic(
  spec: Spec,
  dependencies: Dependencies,
): LoadedGraphic | Promise<LoadedGraphic> {
  const loaded = kindOf(spec).load(spec, dependencies);
  if (loaded instanceof Promise) return loaded.then((ready) => toLoadedGraphic(spec, ready));
  return toLoadedGraphic(spec, loaded);
}

/** The graphic of a spec that brings its own weather, and so needs no services. */
export function fixedGraphic(spec: Spec): Graphic {
  const loaded = spec.place ? undefined : loadGraphic(spec, {} as Dependencies);
  if (!loaded || loaded instanceof Promise) throw new TypeError('This graphic needs live weather.');
  return loaded.graphic;
}

/** The notice that stands in for a graphic whose weather is unavailable. */
export function unavailableGraphic(spec: Spec): Graphic {
  return { spec, status: 'unavailable' };
}

/** A spec with its kind's made-up weather, and marked as a sample. */
export function sampleGraphic(spec: Spec, name = 'usual'): Graphic {
  const { models } = kindOf(spec).sample;
  return { spec, status: 'sample', model: (models[name] ?? models.usual)(spec) };
}

export function usualSizeOf(spec: Spec): Size {
  const kind = kindOf(spec);
  return 'draw' in kind ? kind.size(spec) : usualPictureSize(kind.drawing);
}

/** The size of a spec's image. A side that was not asked for follows the kind's usual shape. */
export function sizeOf(spec: Spec, asked: Partial<Size> = spec): Size {
  const kind = kindOf(spec);
  const size = chosenSize(asked, usualSizeOf(spec));
  if (!('draw' in kind) || asked.height !== undefined) return size;
  return { ...size, height: side(Math.max(size.height, kind.heightAt?.(size.width, spec) ?? 0)) };
}
