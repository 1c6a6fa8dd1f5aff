import type { Kysely } from 'kysely';

/** Every `…_at` column is in epoch milliseconds, and every `…_hash` but a password's is a SHA-256. */
export interface Tables {
  migrations: { version: number };
  users: {
    id: string;
    email: string | null;
    /** The address in lower case, for signing in. Those who sign in through a provider have none. */
    email_key: string | null;
    name: string | null;
    password_hash: string | null;
    created_at: number;
    /** While it is set, the account's widgets are not shown. */
    suspended_at: number | null;
  };
  identities: { issuer: string; subject: string; user_id: string };
  /** Addresses that may sign up through a provider, whatever the sign-up setting says. */
  invitations: { email_key: string; email: string; created_at: number; expires_at: number };
  /** Where a user has signed in from: an IPv4 address, or an IPv6 /64. */
  known_networks: { user_id: string; network: string; signed_in_at: number };
  second_factors: {
    user_id: string;
    /** The TOTP secret, in base32. Checking a code needs it whole, so it is not hashed. */
    secret: string;
    created_at: number;
    /** The time step of the last code that was accepted. No code up to it works again. */
    last_step: number;
    /** Wrong codes since then. */
    failures: number;
    /** No code from the app is checked before this time, in epoch milliseconds. */
    paused_until: number;
  };
  /** Those that have not been used. */
  recovery_codes: { user_id: string; code_hash: string };
  /** Sign-ins on the site whose password was right, and that wait for a passcode. */
  pending_sign_ins: { token_hash: string; user_id: string; expires_at: number };
  terms_acceptances: { user_id: string; version: string; accepted_at: number };
  sessions: {
    token_hash: string;
    user_id: string;
    user_agent: string;
    address: string;
    created_at: number;
    last_seen_at: number;
  };
  links: {
    token_hash: string;
    /** `null` for a link that makes the first account. */
    user_id: string | null;
    expires_at: number;
  };
  api_keys: {
    id: string;
    user_id: string;
    key_hash: string;
    prefix: string;
    name: string;
    /** This and the next two are JSON lists of strings. */
    scopes: string;
    allowed_origins: string;
    allowed_cidrs: string;
    created_at: number;
    expires_at: number | null;
    last_used_at: number | null;
    revoked_at: number | null;
  };
  embed_configs: {
    id: string;
    user_id: string;
    spec_hash: string;
    /** A mint body, as JSON. */
    spec: string;
    created_at: number;
    last_minted_at: number;
  };
  mint_counts: {
    user_id: string;
    /** `YYYY-MM-DD`, in UTC. */
    day: string;
    /** Empty for mints of a browser session. */
    key_id: string;
    mints: number;
  };
  widgets: {
    id: string;
    /** `null` for those of the server credential and the command line. */
    user_id: string | null;
    name: string | null;
    /** What its owner is shown, as JSON. Its place may be a name. */
    mint_body: string;
    /** What is drawn, as JSON: the cleaned spec, with its place looked up. */
    spec: string;
    spec_version: number;
    /** This and the next are JSON lists of strings. */
    allow: string;
    allowed_origins: string;
    created_at: number;
    updated_at: number;
  };
  /** `day` is `YYYY-MM-DD`, in UTC. */
  widget_views: { widget_id: string; day: string; views: number };
  /** Edits and removals, numbered without a gap. */
  widget_changes: { serial: number; widget_id: string; changed_at: number };
  /** `fit` is JSON, in the form that `format_version` names. */
  calibrations: { name: string; format_version: number; fit: string; fitted_at: number };
}

export type Database = Kysely<Tables>;
