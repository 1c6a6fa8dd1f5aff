-- A database at version 1, as the server wrote it. Every later release must open it whole,
-- so this file never changes: a release with a new migration adds a file beside it.

create table migrations (version integer primary key);
create table users (
  id text not null primary key,
  email text,
  email_key text unique,
  name text,
  password_hash text,
  created_at bigint not null
);
create table identities (
  issuer text not null,
  subject text not null,
  user_id text not null references users (id) on delete cascade,
  primary key (issuer, subject)
);
create index identities_by_user on identities (user_id);
create table terms_acceptances (
  user_id text not null references users (id) on delete cascade,
  version text not null,
  accepted_at bigint not null,
  primary key (user_id, version)
);
create table sessions (
  token_hash text not null primary key,
  user_id text not null references users (id) on delete cascade,
  user_agent text not null,
  address text not null,
  created_at bigint not null,
  last_seen_at bigint not null
);
create index sessions_by_user on sessions (user_id);
create table links (
  token_hash text not null primary key,
  user_id text references users (id) on delete cascade,
  expires_at bigint not null
);
create table api_keys (
  id text not null primary key,
  user_id text not null references users (id) on delete cascade,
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
);
create index api_keys_by_user on api_keys (user_id);
create table embed_configs (
  id text not null primary key,
  user_id text not null references users (id) on delete cascade,
  spec_hash text not null,
  spec text not null,
  created_at bigint not null,
  last_minted_at bigint not null,
  unique (user_id, spec_hash)
);
create table mint_counts (
  user_id text not null references users (id) on delete cascade,
  day text not null,
  key_id text not null,
  mints bigint not null,
  primary key (user_id, day, key_id)
);

insert into migrations values (1);
insert into users values ('4d3c53a8-e527-4a79-85fe-e63a041ed529', 'Owner@Example.com', 'owner@example.com', 'Café d''Été', '$scrypt$ln=15,r=8,p=3$VyOdUP+YuorIrfjmPKf/tQ$0InoMMRJz4TeRTX6fZvIgAkeRpI8f66nmro+rpp8VQs', 1797854400000);
insert into users values ('5e7d816e-d972-4198-b0eb-0b7a20e76cd1', 'invited@example.com', 'invited@example.com', null, null, 1797854401000);
insert into users values ('67fcda05-e246-4b43-944a-5d8a8986782c', 'provider@example.com', null, null, null, 1797854402000);
insert into identities values ('http://localhost:45437', 'subject-1', '67fcda05-e246-4b43-944a-5d8a8986782c');
insert into terms_acceptances values ('4d3c53a8-e527-4a79-85fe-e63a041ed529', 'first', 1797854400000);
insert into sessions values ('be256f6fecd7f29ef8c2525f7e4616a0592018bab622bd544540ceaaf70d1afe', '4d3c53a8-e527-4a79-85fe-e63a041ed529', 'curl/8.14.1', '127.0.0.1', 1797854400000, 1797854400000);
insert into sessions values ('7176b62b390f7a136bf001c9e9fd93f18b6769c47fdd577b557d6cd9a2c3a7b5', '67fcda05-e246-4b43-944a-5d8a8986782c', '', '127.0.0.1', 1797854402000, 1797854402000);
insert into links values ('f4d0304b891059118ae0af8625b4beb6b59635ff45507288359a25f7658777a3', '5e7d816e-d972-4198-b0eb-0b7a20e76cd1', 1797858001000);
insert into api_keys values ('dba8651f-ef70-44ae-b769-2bbbba105ea3', '4d3c53a8-e527-4a79-85fe-e63a041ed529', '3fb7f6eff7fafe44fab3112eaa99c5694652a62c2a521427566be04cc7ebd4e6', 'wg_a4f6aa4f', 'Active', '["weather_graphics:sign"]', '["https://example.com"]', '["127.0.0.0/8"]', 1797854400000, 2208988800000, 1797854401000, null);
insert into api_keys values ('21c2f533-d211-4679-b34d-172f8d5b2e6f', '4d3c53a8-e527-4a79-85fe-e63a041ed529', '084955f0cf7ba2f54abac08efe19ff69f4588b7e3f4da8d60fa0edf977a3a842', 'wg_9fa9fdb1', 'Revoked', '["weather_graphics:sign"]', '[]', '[]', 1797854401000, null, null, 1797854401000);
insert into embed_configs values ('d2ffc498-8142-40c2-99cb-b6524eef4458', '4d3c53a8-e527-4a79-85fe-e63a041ed529', 'cf670164bc11870ab27c6189a0ba78b50a6d5f21dd05fa24af95ef98c9492d5f', '{"kind":"card","code":63,"night":false,"theme":"alibrio","city":"Prague"}', 1797854401000, 1797854401000);
insert into mint_counts values ('4d3c53a8-e527-4a79-85fe-e63a041ed529', '2026-12-21', 'dba8651f-ef70-44ae-b769-2bbbba105ea3', 2);
insert into mint_counts values ('4d3c53a8-e527-4a79-85fe-e63a041ed529', '2026-12-21', '', 1);
