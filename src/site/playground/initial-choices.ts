import { findKind } from '../../kinds/index.ts';
import { type Choices, chooseSource, showsCode } from './choices.ts';
import type { FormControl, FullForm } from './form.ts';

/** Only a value from one of the control's fixed lists, so that the server repeats no link's text. */
function findLinked(query: URLSearchParams, control: FormControl): string | undefined {
  const { name, field, options = [], suggestions = [] } = control;
  const allowed = [...options.map(({ value }) => value), ...suggestions];
  return allowed.find((value) => value === (query.get(name) ?? query.get(field)));
}

/** The form's first values, some of which a link may set. */
export function readInitialChoices(query: URLSearchParams, form: FullForm): Choices {
  const { baseline, controls, exampleLabels } = form;
  const values = controls.map(
    (control) => [control.name, findLinked(query, control) ?? baseline[control.name]] as const,
  );
  const choices = {
    ...Object.fromEntries(values),
    kind: findKind(query.get('kind') ?? '')?.name ?? baseline.kind,
    source: query.get('source') ?? (query.has('code') ? 'code' : baseline.source),
  };
  return {
    ...choices,
    ...(showsCode(form, choices) && exampleLabels),
    source: chooseSource(form, choices),
  };
}
