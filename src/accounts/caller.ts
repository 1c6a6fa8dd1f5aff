import type { Incoming } from '../core/http.ts';

export const SIGN_SCOPE = 'weather_graphics:sign';
export const WIDGETS_SCOPE = 'weather_graphics:widgets';
export const SCOPES = [SIGN_SCOPE, WIDGETS_SCOPE] as const;

export interface User {
  id: string;
  email: string | null;
  name: string | null;
}

export interface SessionCaller {
  kind: 'session';
  user: User;
  termsAccepted: boolean;
}

export interface KeyCaller {
  kind: 'key';
  user: User;
  keyId: string;
  scopes: readonly string[];
  allowedOrigins: readonly string[];
}

export type AccountCaller = SessionCaller | KeyCaller;

/** What the mint needs of accounts. */
export interface MintAccounts {
  /** The holder of a personal key, if it is one that is active. */
  keyCaller(key: string, request: Incoming): Promise<KeyCaller | undefined>;
  /** The signed-in user. Throws `forbidden` for a write that comes from another origin. */
  sessionCaller(request: Incoming): Promise<SessionCaller | undefined>;
  /** Counts a mint. Throws `too_many_embed_configs` for a new configuration past the quota. */
  recordMint(caller: AccountCaller, configuration: object, isSame?: IsSame): Promise<void>;
}

/** Whether a stored configuration is another spelling of the one that is minted. */
export type IsSame = (stored: Record<string, unknown>) => boolean;
