// Chooses the input that suits a field, from its schema alone.
import { describeRange } from '../../core/describe-values.ts';
import { admits, type JsonSchema, valuesOf, wordsOf } from '../../core/json-schema.ts';
import type { Field } from '../../embeds/request/field-list.ts';
import { type Control, NO_WORDS } from './choices.ts';
import { formatLiteral, JSON_DIALECT } from './literals.ts';

export interface Option {
  value: string;
  label: string;
  /** In a menu, the heading that it stands under. */
  group?: string;
}

/** How a control looks, and what it holds at first. */
export interface Input extends Pick<Control, 'reading' | 'absent'> {
  type: 'text' | 'number' | 'date' | 'json' | 'checkbox' | 'checkboxes' | 'switch' | 'menu';
  label: string;
  /** When absent, `absent`. */
  initial?: string;
  options?: readonly Option[];
  suggestions?: readonly string[];
  placeholder?: string;
  /** Code stands between backticks. */
  hint?: string;
  /** Whether it shares its row with another. */
  half?: boolean;
}

type Details = Omit<Input, 'label'>;

/** More options than this do not fit on one line. */
const LONGEST_SWITCH = 4;
/** A word this short is an abbreviation, such as `us` or `uv`. */
const LONGEST_ABBREVIATION = 2;

const AUTO: Option = { value: '', label: 'Auto' };

/** "Feels like" for `feels_like`. */
export function formatName(name: string): string {
  if (name.length <= LONGEST_ABBREVIATION) return name.toUpperCase();
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

export function toOption(value: string): Option {
  return { value, label: formatName(value) };
}

function formatDefault({ default: value }: JsonSchema): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function flagInput({ default: usual }: JsonSchema): Details {
  if (usual !== undefined)
    return { type: 'checkbox', reading: 'flag', absent: usual ? 'true' : '' };
  const options = [AUTO, { value: 'false', label: 'No' }, { value: 'true', label: 'Yes' }];
  return { type: 'switch', reading: 'flag', absent: '', options };
}

function choiceInput(schema: JsonSchema, values: readonly unknown[]): Details {
  const absent = formatDefault(schema);
  const named = values.map((value) => toOption(String(value)));
  const unset = values.includes('auto') ? { ...AUTO, label: 'Default' } : AUTO;
  const options = absent ? named : [unset, ...named];
  const reading = typeof values[0] === 'number' ? 'number' : 'text';
  const isLong = options.length > LONGEST_SWITCH;
  return { type: isLong ? 'menu' : 'switch', reading, absent, options };
}

function wordsInput({ default: usual }: JsonSchema, words: readonly string[]): Details {
  const input = { type: 'checkboxes', reading: 'words', options: words.map(toOption) } as const;
  if (Array.isArray(usual)) {
    return { ...input, absent: words.filter((word) => usual.includes(word)).join(',') };
  }
  return { ...input, absent: '', options: [...input.options, { value: NO_WORDS, label: 'None' }] };
}

function chooseDetails(schema: JsonSchema): Details {
  const [values, words] = [valuesOf(schema), wordsOf(schema)];
  if (schema.type === 'boolean') return flagInput(schema);
  if (values) return choiceInput(schema, values);
  if (words) return wordsInput(schema, words);
  if (admits(schema, 'object', 'array')) return { type: 'json', reading: 'json', absent: '' };

  const typed = { absent: '', placeholder: formatDefault(schema) };
  if (schema.format === 'date') return { ...typed, type: 'date', reading: 'text' };
  if (!admits(schema, 'number', 'integer')) return { ...typed, type: 'text', reading: 'text' };
  return { ...typed, type: admits(schema, 'string') ? 'text' : 'number', reading: 'number' };
}

function writeHint(schema: JsonSchema): string {
  const range = describeRange(schema.minimum, schema.maximum);
  return [schema.description, range && `From ${range}.`].join(' ').trim();
}

export function inputFor({ name, schema }: Field): Input {
  const details = chooseDetails(schema);
  const label = formatName(name) + (details.type === 'json' ? ', as JSON' : '');
  return { label, hint: writeHint(schema), ...details };
}

/** An example as it would be typed into its input. */
export function formatExample(example: unknown): string {
  return typeof example === 'string' ? example : formatLiteral(example, JSON_DIALECT);
}
