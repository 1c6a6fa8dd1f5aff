import { z } from 'zod';
import { usageQuerySchema } from '../../accounts/schemas.ts';
import type { Operation, Topic } from './operation.ts';

const byId = z.object({ id: z.uuid().describe('From the list.') });

const operations: Operation[] = [
  {
    id: 'signIn',
    method: 'POST',
    path: '/api/session',
    summary: 'Sign in',
    description:
      'Starts a session, and sets its cookie. An account with a second factor also needs `passcode`. A code works once, and many wrong ones get 429.',
    body: {
      schema: 'SignInRequest',
      example: { email: 'you@example.com', password: 'your own password' },
    },
    outcomes: { 200: { description: 'The user.', json: 'Session', headers: ['Set-Cookie'] } },
    errors: [
      'unauthorized',
      'passcode_required',
      'forbidden',
      'rate_limited',
      'busy',
      'store_unavailable',
    ],
  },
  {
    id: 'signOut',
    method: 'DELETE',
    path: '/api/session',
    summary: 'Sign out',
    description: 'Ends the session, if there is one, and clears its cookie.',
    outcomes: { 204: { description: 'Signed out.', headers: ['Set-Cookie'] } },
    errors: ['forbidden', 'store_unavailable'],
  },
  {
    id: 'acceptTerms',
    method: 'POST',
    path: '/api/terms',
    summary: 'Accept the terms',
    description: 'Needed before a session can mint or create a key. The terms are at `/terms`.',
    callers: ['session'],
    body: { schema: 'TermsRequest', example: {} },
    outcomes: { 200: { description: 'What was accepted, and when.', json: 'AcceptedTerms' } },
  },
  {
    id: 'listKeys',
    method: 'GET',
    path: '/api/api-keys',
    summary: 'List keys',
    description:
      'The account’s personal keys, without the keys themselves. Of those revoked or expired, the newest 50 are kept.',
    callers: ['session'],
    outcomes: { 200: { description: 'The keys.', json: 'Keys' } },
  },
  {
    id: 'createKey',
    method: 'POST',
    path: '/api/api-keys',
    summary: 'Create a key',
    description:
      'Store `key` at once: no later reply has it. An account can make only so many keys an hour.',
    callers: ['session'],
    body: {
      schema: 'KeyRequest',
      example: { name: 'Shop', allowed_origins: ['https://shop.example.com'] },
    },
    outcomes: { 201: { description: 'The new key.', json: 'CreatedKey' } },
    errors: ['terms_not_accepted', 'too_many_api_keys', 'rate_limited'],
  },
  {
    id: 'revokeKey',
    method: 'DELETE',
    path: '/api/api-keys/{id}',
    summary: 'Revoke a key',
    description: 'Stops new mints. URLs already out live to their end, and widgets stay.',
    callers: ['session'],
    parameters: byId,
    outcomes: { 204: { description: 'Revoked.' } },
    errors: ['not_found'],
  },
  {
    id: 'listEmbedConfigs',
    method: 'GET',
    path: '/api/embed-configs',
    summary: 'List embed configurations',
    description: 'What the account has minted lately. Each counts against its quota.',
    callers: ['session', 'key'],
    outcomes: { 200: { description: 'The configurations.', json: 'EmbedConfigs' } },
  },
  {
    id: 'deleteEmbedConfig',
    method: 'DELETE',
    path: '/api/embed-configs/{id}',
    summary: 'Delete a configuration',
    description: 'Makes room in the quota. URLs already out live to their end.',
    callers: ['session'],
    parameters: byId,
    outcomes: { 204: { description: 'Deleted.' } },
    errors: ['not_found'],
  },
  {
    id: 'usage',
    method: 'GET',
    path: '/api/usage',
    summary: 'Count mints',
    description: 'The account’s mints, by day and by key.',
    callers: ['session', 'key'],
    parameters: usageQuerySchema,
    outcomes: { 200: { description: 'The counts.', json: 'Usage' } },
    errors: ['invalid_request'],
  },
];

export const ACCOUNTS: Topic = {
  name: 'Accounts',
  description:
    'What the Settings page does, for scripts. A key cannot manage keys, and a write that relies on the cookie is refused from another origin.',
  operations,
};
