// Nothing here runs. `npm run typecheck` fails when the client's types and the server's drift apart.
// The kinds' own fields are generated, and test/registry holds them to the registry.
import type { z } from 'zod';
import type * as client from '../src/client/index.ts';
import type { ErrorCode } from '../src/core/errors.ts';
import type { commonFields, MintReply } from '../src/embeds/request/schema.ts';
import type { ListedWidget, SavedWidget } from '../src/widgets/schemas.ts';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
/** Assignability alone would miss an optional field that only one side has. */
type SameFields<A, B> = Same<[A, keyof A], [B, keyof B]>;
type Holds<Claim extends true> = Claim;

type ServerCode = Exclude<client.ErrorCode, 'unreachable' | 'unexpected_reply'>;

export type InStep = [
  Holds<SameFields<client.CommonFields, z.input<z.ZodObject<typeof commonFields>>>>,
  Holds<SameFields<client.Minted, MintReply>>,
  Holds<SameFields<Omit<client.SavedWidget, 'spec'>, Omit<SavedWidget, 'spec'>>>,
  Holds<SameFields<Omit<client.ListedWidget, 'spec'>, Omit<ListedWidget, 'spec'>>>,
  Holds<Same<ServerCode, ErrorCode>>,
];
