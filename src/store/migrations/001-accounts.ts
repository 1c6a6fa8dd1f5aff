const OWNER = 'references users (id) on delete cascade';

export const accounts = [
  `create table users (
    id text not null primary key,
    email text,
    email_key text unique,
    name text,
    password_hash text,
    created_at bigint not null
  )`,

  `create table identities (
    issuer text not null,
    subject text not null,
    user_id text not null ${OWNER},
    primary key (issuer, subject)
  )`,
  'create index identities_by_user on identities (user_id)',

  `create table terms_acceptances (
    user_id text not null ${OWNER},
    version text not null,
    accepted_at bigint not null,
    primary key (user_id, version)
  )`,

  `create table sessions (
    token_hash text not null primary key,
    user_id text not null ${OWNER},
    user_agent text not null,
    address text not null,
    created_at bigint not null,
    last_seen_at bigint not null
  )`,
  'create index sessions_by_user on sessions (user_id)',

  `create table links (
    token_hash text not null primary key,
    user_id text ${OWNER},
    expires_at bigint not null
  )`,

  `create table api_keys (
    id text not null primary key,
    user_id text not null ${OWNER},
    key_hash text not null unique,
    prefix text not null,
    name text not null,
    scopes text not null,
    allowed_origins text not null,
    allowed_cidrs text not null,
    created_at bigint not null,
    expires_at bigint,
    last_used_at bigint,
    revoked_at bigint
  )`,
  'create index api_keys_by_user on api_keys (user_id)',

  `create table embed_configs (
    id text not null primary key,
    user_id text not null ${OWNER},
    spec_hash text not null,
    spec text not null,
    created_at bigint not null,
    last_minted_at bigint not null,
    unique (user_id, spec_hash)
  )`,

  `create table mint_counts (
    user_id text not null ${OWNER},
    day text not null,
    key_id text not null,
    mints bigint not null,
    primary key (user_id, day, key_id)
  )`,
];
