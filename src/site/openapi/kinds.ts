// The schemas that differ by kind: the mint's body, and the reply in the format `json`.
import { z } from 'zod';
import { formatCodeChoice } from '../../core/describe-values.ts';
import { type JsonSchema, toJsonSchema } from '../../core/json-schema.ts';
import { typeNameOf } from '../../embeds/request/field-list.ts';
import { mintFieldsOf } from '../../embeds/request/schema.ts';
import { jsonFormatSchema } from '../../kinds/data-formats.ts';
import { KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import { BODIES, pathOfSchema, REPLIES } from './schemas.ts';

function describeRequest(kind: Kind): JsonSchema {
  const body = z.object({ ...mintFieldsOf(kind), kind: z.literal(kind.name) });
  const { weatherFrom } = kind;
  return {
    description: `${kind.description} Send ${formatCodeChoice(weatherFrom)}.`,
    ...toJsonSchema(body, 'input'),
    ...(weatherFrom.length === 1
      ? { required: ['kind', ...weatherFrom] }
      : { oneOf: weatherFrom.map((field) => ({ required: [field] })) }),
  };
}

function describeData(kind: Kind): JsonSchema {
  return toJsonSchema(jsonFormatSchema(kind), 'output');
}

/** A schema for each kind, and under `name` the one that chooses among them by `kind`. */
function describeByKind(
  name: string,
  common: JsonSchema,
  suffix: string,
  describe: (kind: Kind) => JsonSchema,
): Record<string, object> {
  const nameOf = (kind: Kind): string => typeNameOf(kind) + suffix;
  const mapping = Object.fromEntries(KINDS.map((kind) => [kind.name, pathOfSchema(nameOf(kind))]));
  return {
    [name]: {
      ...common,
      oneOf: Object.values(mapping).map(($ref) => ({ $ref })),
      discriminator: { propertyName: 'kind', mapping },
    },
    ...Object.fromEntries(KINDS.map((kind) => [nameOf(kind), describe(kind)])),
  };
}

export function describeKindSchemas(): Record<string, object> {
  const request = toJsonSchema(BODIES.MintRequest, 'input');
  const data = toJsonSchema(REPLIES.GraphicData, 'output');
  return {
    ...describeByKind('MintRequest', request, 'Request', describeRequest),
    ...describeByKind('GraphicData', data, 'Data', describeData),
  };
}
