// The parts of the guide that follow from the registry of kinds.
import { formatCodeChoice, formatCodeList } from '../../core/describe-values.ts';
import { type Field, type KindField, listKindFields } from '../../embeds/request/field-list.ts';
import type { Abilities } from '../../embeds/request/presentation.ts';
import { usualSizeOf } from '../../kinds/graphic.ts';
import { KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import { sampleSpec } from '../samples.ts';
import { fieldTable, formatTable } from './tables.ts';

/** A field that this many kinds take alike is explained once, not under each. */
const SHARED_BY = 3;

const FIELDS = listKindFields(KINDS);

function isShared({ kinds }: KindField): boolean {
  return kinds.length >= SHARED_BY;
}

function tableOf(fields: readonly Field[], depth: number): string {
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  return fieldTable({ properties }, { depth });
}

export function kindsTable(abilities: Abilities): string {
  const rows = KINDS.map((kind) => {
    const { width, height } = usualSizeOf(sampleSpec(kind, abilities));
    return [
      `[\`${kind.name}\`](#${kind.name})`,
      `${width}\u00a0×\u00a0${height}`,
      kind.description,
    ];
  });
  return formatTable(['Kind', 'Usual size', 'Shows'], rows);
}

export function sharedFieldsTable(): string {
  return tableOf(FIELDS.filter(isShared), 0);
}

function kindSection(kind: Kind): string {
  const fields = FIELDS.filter(({ kinds }) => kinds.includes(kind));
  const own = fields.filter((field) => !isShared(field));
  const shared = fields.filter(isShared).map(({ name }) => name);
  const optional = shared.filter((name) => !kind.weatherFrom.includes(name));
  const sentences = [
    kind.description,
    `Send ${formatCodeChoice(kind.weatherFrom)}.`,
    optional.length > 0 && `It also takes ${formatCodeList(optional)}.`,
  ];
  const parts = [
    `### \`${kind.name}\``,
    sentences.filter(Boolean).join(' '),
    own.length > 0 && tableOf(own, 1),
  ];
  return parts.filter(Boolean).join('\n\n');
}

export function kindSections(): string {
  return KINDS.map(kindSection).join('\n\n');
}
