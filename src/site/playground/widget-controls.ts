import { DEFAULT_ALLOW, QUERY_FIELDS } from '../../widgets/schemas.ts';
import type { FormControl } from './form.ts';
import { toOption } from './inputs.ts';

/** With `greys`, one widget also serves an e-ink screen. */
const FIRST_ALLOWED = [...DEFAULT_ALLOW, 'greys'];

type Details = Pick<FormControl, 'type' | 'label'> & Partial<FormControl>;

function createControl(name: string, details: Details): FormControl {
  const common = { reading: 'text', absent: '', section: 'Widget', isOfWidget: true } as const;
  return { name, field: name, ...common, ...details };
}

/** What a widget has besides its spec. */
export const WIDGET_CONTROLS = [
  createControl('widget_name', {
    type: 'text',
    label: 'Name',
    placeholder: 'Optional',
    hint: 'Its title in your list, and in previews of its link.',
  }),
  createControl('allow', {
    type: 'checkboxes',
    label: 'Its URL may change',
    reading: 'words',
    options: QUERY_FIELDS.map(toOption),
    initial: QUERY_FIELDS.filter((field) => FIRST_ALLOWED.includes(field)).join(','),
    hint: 'As in `?scheme=dark`. No URL can change its place or its labels.',
  }),
  createControl('allowed_origins', {
    type: 'text',
    label: 'Sites that may frame it',
    placeholder: 'Any',
    hint: 'Such as `https://example.com`, with commas between. Its images show anywhere.',
  }),
];
