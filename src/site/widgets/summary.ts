import { conditionName } from '../../languages/index.ts';
import type { Draft } from '../../kinds/kind.ts';
import type { Widget } from '../../widgets/schemas.ts';
import { snippetsPath } from '../playground/address.ts';
import { formatName } from '../playground/inputs.ts';

/** The place that a widget shows, as it was saved. */
export function describePlace({ spec }: Widget): string | undefined {
  const { place } = spec as Partial<Draft>;
  return typeof place === 'object' ? `${place.lat}, ${place.lon}` : place;
}

export function titleOf(widget: Widget): string {
  const { kind, city, code } = widget.spec as unknown as Draft<{ code?: number }>;
  const weather = code === undefined ? undefined : conditionName(code, 'en');
  return [widget.name, city, describePlace(widget), weather].find(Boolean) ?? formatName(kind);
}

/** The widget's image for its owner. It is always current, and is not counted as a view. */
export function picturePath({ id }: Widget, ending: 'png' | 'svg'): string {
  return `${snippetsPath(id)}/picture.${ending}`;
}
