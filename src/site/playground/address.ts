// The playground's URL, which follows its form. Runs in the browser.
import { type Choices, chooseSource, controlsInUse, type Form, showsCode } from './choices.ts';

export const PLAYGROUND_PATH = '/playground';

/** The builder, filled in from a saved widget. */
export function editPath(id: string): string {
  return `${PLAYGROUND_PATH}?widget=${id}`;
}

/** The page of a saved widget's snippets. */
export function snippetsPath(id: string): string {
  return `${PLAYGROUND_PATH}/widgets/${id}`;
}

/**
 * Holds what differs from the form's baseline. A choice from a list goes in the query, which the
 * server reads. The rest goes in the fragment, so that a typed place reaches no access log.
 */
export function writeAddress(form: Form, choices: Choices): string {
  const { baseline, exampleLabels, saved } = form;
  const query = new URLSearchParams(saved && { widget: saved.id });
  const fragment = new URLSearchParams();
  query.set('kind', choices.kind);
  query.set('source', chooseSource(form, choices));

  const unchanged: Choices = { ...baseline, ...(showsCode(form, choices) && exampleLabels) };
  for (const { name, isListed } of controlsInUse(form, choices)) {
    const value = choices[name] ?? '';
    if (value !== (unchanged[name] ?? '')) (isListed ? query : fragment).set(name, value);
  }
  return `${PLAYGROUND_PATH}?${query}${fragment.size > 0 ? `#${fragment}` : ''}`;
}
