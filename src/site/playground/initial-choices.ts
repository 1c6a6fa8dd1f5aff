import { DEFAULT_KIND, findKind } from '../../kinds/index.ts';
import { type Choices, chooseSource, showsCode } from './choices.ts';
import type { FormControl, FullForm } from './form.ts';

const EXAMPLE_LABELS = { city: 'Prague', temperature: '18' };

/** Only a value from one of the control's fixed lists, so that a link cannot inject text. */
function findLinked(query: URLSearchParams, control: FormControl): string | undefined {
  const { field, options = [], suggestions = [] } = control;
  const allowed = [...options.map(({ value }) => value), ...suggestions];
  return allowed.find((value) => value === query.get(field));
}

/** The form's first values, some of which a link may set. */
export function readInitialChoices(query: URLSearchParams, form: FullForm): Choices {
  const kind = findKind(query.get('kind') ?? '') ?? DEFAULT_KIND;
  const values = form.controls.map((control): [string, string] => [
    control.name,
    findLinked(query, control) ?? control.initial ?? control.absent,
  ]);
  const source = query.has('place') ? 'place' : 'code';
  const choices = { ...Object.fromEntries(values), kind: kind.name, source };
  return {
    ...choices,
    ...(showsCode(form, choices) && EXAMPLE_LABELS),
    source: chooseSource(form, choices),
  };
}
