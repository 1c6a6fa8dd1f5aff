// From a saved widget back to what the form holds.
import { isRecord } from '../../core/json-body.ts';
import { DEFAULT_KIND, findKind } from '../../kinds/index.ts';
import type { Widget } from '../../widgets/schemas.ts';
import { type Body, type Choices, NO_WORDS } from './choices.ts';
import type { FormControl, FullForm } from './form.ts';
import { formatExample } from './inputs.ts';

/** In the order of the boxes, as a browser reads them. */
function writeWords({ options = [] }: FormControl, words: readonly unknown[]): string {
  const ticked = words.length > 0 ? words : [NO_WORDS];
  return options.flatMap(({ value }) => (ticked.includes(value) ? value : [])).join(',');
}

function writeValue(control: FormControl, value: unknown): string {
  const { reading, type, absent } = control;
  if (value === undefined || value === null) return absent;
  if (reading === 'blank') return value === '' ? 'true' : '';
  if (type === 'checkbox') return value === true ? 'true' : '';
  if (type === 'checkboxes' && Array.isArray(value)) return writeWords(control, value);
  if (reading === 'place' && isRecord(value)) return [value.lat, value.lon].map(String).join(', ');
  return formatExample(value);
}

/** The form, with a widget as its baseline. */
export function withSavedWidget(form: FullForm, widget: Widget): FullForm {
  const { id, spec, name, allow, allowed_origins } = widget;
  const kind = findKind(String(spec.kind)) ?? DEFAULT_KIND;
  const source = kind.weatherFrom.find((field) => field in spec);
  const own: Body = { widget_name: name, allow, allowed_origins: allowed_origins.join(', ') };

  function readSaved(control: FormControl): string | undefined {
    const value = (control.isOfWidget ? own : spec)[control.field];
    const isOfOtherKind = control.kinds !== undefined && !(kind.name in control.kinds);
    // Another kind or source keeps its example, for whoever switches to it.
    const isOtherSource = value === undefined && kind.weatherFrom.includes(control.field);
    return isOfOtherKind || isOtherSource
      ? form.baseline[control.name]
      : writeValue(control, value);
  }

  const values = form.controls.map((control) => [control.name, readSaved(control)] as const);
  const baseline: Choices = { ...Object.fromEntries(values), kind: kind.name, source };
  return { ...form, baseline, exampleLabels: {}, saved: { id, spec } };
}
