// From what the form holds to the body that saves a widget. Runs in the browser.
import { type Body, buildMintBody, type Choices, chooseSource, type Form } from './choices.ts';

/** The saved fields that were left alone. They keep their values, even those that no control can hold. */
function pickUntouched(form: Form, choices: Choices): Body {
  const { baseline, controls, saved } = form;
  const hasSameWeather =
    choices.kind === baseline.kind && chooseSource(form, choices) === baseline.source;

  function isUntouched([field]: [string, unknown]): boolean {
    const own = controls.filter((control) => control.field === field);
    const isForEveryKind = own.length > 0 && own.every(({ kinds }) => !kinds);
    const isSame = own.every(({ name }) => (choices[name] ?? '') === (baseline[name] ?? ''));
    return isSame && (hasSameWeather || isForEveryKind);
  }

  return Object.fromEntries(Object.entries(saved?.spec ?? {}).filter(isUntouched));
}

export function buildWidgetBody(form: Form, choices: Choices): Body {
  const { ttl_seconds, ...fields } = buildMintBody(form, choices);
  return {
    // The format is always said, since `greys` changes its default.
    spec: { format: choices.format, ...fields, ...pickUntouched(form, choices) },
    name: choices.widget_name ?? '',
    allow: choices.allow ?? [],
    allowed_origins: choices.allowed_origins ?? [],
  };
}
