// Writes src/client/spec.ts: the types of a mint's body and of its reply.
import { formatCodeChoice, formatCodeList } from '../../src/core/describe-values.ts';
import { toJsonSchema } from '../../src/core/json-schema.ts';
import { type Field, type KindField, listFields } from '../../src/embeds/request/field-list.ts';
import { listCommonFields, listKindFields } from '../../src/embeds/request/field-list.ts';
import { typeNameOf } from '../../src/embeds/request/field-list.ts';
import { mintReplySchema } from '../../src/embeds/request/schema.ts';
import { VERSION_1_FIELDS, VERSION_1_KINDS } from '../../src/embeds/version-1.ts';
import type { Kind } from '../../src/kinds/kind.ts';
import { THEMES } from '../../src/site/art-files.ts';
import { explain, formatTypeScript, type NamedTypes, writeComment } from './typescript.ts';
import { writeLiterals, writeType, writeUnion } from './typescript.ts';

const HEADER = '// Generated from src/kinds by `node scripts/generate/main.ts`. Do not edit.';

/** A caller may send a list that is read-only, but owns those of a reply. */
function writeReplyTypes(): string {
  const named: NamedTypes = new Map();
  writeType(toJsonSchema(mintReplySchema, 'output'), named);
  return [...named.values()].join('\n\n').replaceAll(': readonly ', ': ');
}

function writeMember({ name, schema }: Field, named: NamedTypes, isRequired = false): string {
  // A server may have more themes, so editors offer these and the type admits any.
  const type =
    name === 'theme' ? `${writeLiterals(THEMES)} | (string & {})` : writeType(schema, named);
  return `${writeComment(explain(schema))}${name}${isRequired ? '' : '?'}: ${type};`;
}

function writeCommonFields(named: NamedTypes): string {
  return `/** The fields that every kind takes. */
export interface CommonFields {
${listCommonFields()
  .map((field) => writeMember(field, named))
  .join('\n')}
}`;
}

function writeKind(kind: Kind, named: NamedTypes): string {
  const { name, description, weatherFrom } = kind;
  const members = listFields(kind.fields).map((field) =>
    writeMember(field, named, weatherFrom.length === 1 && weatherFrom.includes(field.name)),
  );
  const comment = writeComment(`${description} Give ${formatCodeChoice(weatherFrom)}.`);
  return `${comment}export interface ${typeNameOf(kind)}Spec extends CommonFields {
kind: '${name}';
${members.join('\n')}
}`;
}

function writeNamesakes(name: string, fields: readonly KindField[], named: NamedTypes): string {
  const paragraphs = fields.map(
    ({ kinds, schema }) =>
      `For ${formatCodeList(kinds.map((kind) => kind.name))}. ${explain(schema)}`,
  );
  const type = writeUnion(fields.map(({ schema }) => writeType(schema, named)));
  return `${writeComment(...paragraphs)}${name}?: ${type};`;
}

/** `Spec` was released as an interface, and an interface that extends it could not extend a union. */
function writeAnySpec(fields: readonly KindField[], named: NamedTypes): string {
  const byName = [...Map.groupBy(fields, ({ name }) => name)];
  return `/** What to draw, with the fields of every kind. {@link KindSpec} holds each kind to its own. */
export interface Spec extends CommonFields {
kind: Kind;
${byName.map(([name, namesakes]) => writeNamesakes(name, namesakes, named)).join('\n')}
}`;
}

function writeUnions(kinds: readonly Kind[], fields: readonly KindField[]): string {
  const firstFields = fields.map(({ name }) => name).filter((name) => VERSION_1_FIELDS.has(name));
  return `/** What to draw: a kind, and only the fields that it takes. */
export type KindSpec = ${writeUnion(kinds.map((kind) => `${typeNameOf(kind)}Spec`))};

export type Kind = KindSpec['kind'];

/** These kinds may be given each other's fields, which the server ignores with a warning. */
type LenientKind = ${writeLiterals(VERSION_1_KINDS)};
type LenientFields = Pick<Spec, ${writeLiterals(firstFields)}>;

type FieldsFor<Name extends Kind> = Name extends LenientKind
  ? Extract<KindSpec, { kind: Name }> & LenientFields
  : Extract<KindSpec, { kind: Name }>;

/** What a call takes: the fields of the kind that it names, or any {@link Spec}. */
export type SpecFor<Name extends Kind> = { kind: Name } & (Kind extends Name ? Spec : FieldsFor<Name>);`;
}

export function writeClientSpec(kinds: readonly Kind[]): Promise<string> {
  const named: NamedTypes = new Map();
  const fields = listKindFields(kinds);
  const specs = [
    writeCommonFields(named),
    ...kinds.map((kind) => writeKind(kind, named)),
    writeUnions(kinds, fields),
    writeAnySpec(fields, named),
  ];
  return formatTypeScript([HEADER, ...named.values(), ...specs, writeReplyTypes()].join('\n\n'));
}
