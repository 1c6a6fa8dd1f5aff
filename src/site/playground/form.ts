// The playground's controls, made from the registry of kinds.
import { isApiError } from '../../core/errors.ts';
import { type Field, type KindField, listCommonFields } from '../../embeds/request/field-list.ts';
import { listKindFields } from '../../embeds/request/field-list.ts';
import type { Abilities } from '../../embeds/request/presentation.ts';
import { readMintRequest } from '../../embeds/request/read.ts';
import { DEFAULT_KIND, KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import type { Services } from '../../server/services.ts';
import type { Body, Control, Form } from './choices.ts';
import { formatExample, type Input, inputFor } from './inputs.ts';
import { listRefinements, type Section, SECTIONS } from './known-fields.ts';
import { WIDGET_CONTROLS } from './widget-controls.ts';

export interface FormControl extends Control, Input {
  section: Section;
}

export interface FullForm extends Form {
  controls: readonly FormControl[];
}

const EXAMPLE_LABELS = { city: 'Prague', temperature: '18' };
const KIND_FIELDS = listKindFields(KINDS);
const COMMON_FIELDS = listCommonFields();

function findExample(kind: Kind, name: string): unknown {
  const field = KIND_FIELDS.find((each) => each.name === name && each.kinds.includes(kind));
  return field?.schema.examples?.[0] ?? kind.sample.body[name];
}

/** A valid value that asks for something. */
function trialValueOf({ schema }: Field): unknown {
  return schema.type === 'boolean' || (schema.enum?.at(-1) ?? schema.default ?? schema.minimum);
}

function isIgnored(field: string, body: Body, abilities: Abilities): boolean {
  try {
    const { warnings } = readMintRequest(body, abilities);
    return warnings.some((warning) => warning.code === 'ignored_field' && warning.field === field);
  } catch (error) {
    if (isApiError(error)) return false;
    throw error;
  }
}

/** The sources beside which a field counts. The mint knows, so it is tried with each. */
function listSourcesFor(field: Field, kind: Kind, abilities: Abilities): string[] {
  const { name } = field;
  if (kind.weatherFrom.includes(name)) return [name];
  return kind.weatherFrom.filter((source) => {
    const weather = { [source]: findExample(kind, source) };
    return !isIgnored(
      name,
      { kind: kind.name, ...weather, [name]: trialValueOf(field) },
      abilities,
    );
  });
}

function describeUse(field: KindField, abilities: Abilities): Control['kinds'] {
  return Object.fromEntries(
    field.kinds.map((kind) => [kind.name, listSourcesFor(field, kind, abilities)]),
  );
}

function createKindControl(field: KindField, abilities: Abilities): FormControl {
  const { name } = field;
  const [kind] = field.kinds as [Kind];
  const isFirstOfName = KIND_FIELDS.find((each) => each.name === name) === field;
  const example = kind.weatherFrom.includes(name) ? findExample(kind, name) : undefined;
  return {
    ...inputFor(field),
    name: isFirstOfName ? name : `${name}-${kind.name}`,
    field: name,
    section: 'Graphic',
    kinds: describeUse(field, abilities),
    initial: example === undefined ? undefined : formatExample(example),
  };
}

function createCommonControl(field: Field, abilities: Abilities): FormControl {
  const { name } = field;
  // Of these fields, only `background` means nothing to some kinds.
  const kinds =
    name === 'background' ? describeUse({ ...field, kinds: [...KINDS] }, abilities) : undefined;
  return { ...inputFor(field), name, field: name, section: 'Delivery', kinds };
}

/** An empty input leaves `description` out, so hiding a picture's needs a control of its own. */
function createHidingControl(): FormControl {
  const labelled = KINDS.filter((kind) => 'drawing' in kind && 'description' in kind.fields);
  return {
    name: 'hide_description',
    field: 'description',
    label: 'Hide the description',
    type: 'checkbox',
    reading: 'blank',
    absent: '',
    section: 'Words',
    kinds: Object.fromEntries(labelled.map(({ name, weatherFrom }) => [name, [...weatherFrom]])),
  };
}

/** By section. In each, what says whose weather it is comes first. */
function sortControls(controls: readonly FormControl[]): FormControl[] {
  const sources = KINDS.flatMap(({ weatherFrom }) => weatherFrom);
  const isSource = ({ field }: Control): number => Number(sources.includes(field));
  return controls.toSorted(
    (a, b) =>
      SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section) || isSource(b) - isSource(a),
  );
}

export function canSaveWidgets({ widgets, signing }: Services['settings']): boolean {
  return widgets && signing;
}

export function createForm(services: Pick<Services, 'graphics' | 'settings'>): FullForm {
  const refinements = listRefinements(services);
  const refine = (control: FormControl): FormControl => ({
    ...control,
    ...refinements.get(control.field),
  });
  const controls = sortControls([
    ...KIND_FIELDS.map((field) => refine(createKindControl(field, services.graphics))),
    createHidingControl(),
    ...COMMON_FIELDS.map((field) => refine(createCommonControl(field, services.graphics))),
    ...(canSaveWidgets(services.settings) ? WIDGET_CONTROLS : []),
  ]);
  const values = controls.map(({ name, initial, absent }) => [name, initial ?? absent] as const);
  return {
    sources: Object.fromEntries(KINDS.map(({ name, weatherFrom }) => [name, weatherFrom])),
    controls,
    baseline: { ...Object.fromEntries(values), kind: DEFAULT_KIND.name, source: 'place' },
    exampleLabels: EXAMPLE_LABELS,
  };
}

/** Leaves out how the controls look, which the page's markup already says. */
export function toBrowserForm(form: FullForm): Form {
  return {
    ...form,
    controls: form.controls.map(({ name, field, reading, absent, kinds, formats, ...rest }) => {
      const isListed = rest.type === 'menu' || rest.type === 'switch';
      return {
        name,
        field,
        reading,
        absent,
        kinds,
        formats,
        isListed,
        isOfWidget: rest.isOfWidget,
      };
    }),
  };
}
