export const secondFactor = [
  `create table second_factors (
    user_id text not null primary key references users (id) on delete cascade,
    secret text not null,
    created_at bigint not null,
    last_step bigint not null,
    failures integer not null,
    paused_until bigint not null
  )`,

  `create table recovery_codes (
    user_id text not null references second_factors (user_id) on delete cascade,
    code_hash text not null,
    primary key (user_id, code_hash)
  )`,

  `create table pending_sign_ins (
    token_hash text not null primary key,
    user_id text not null references users (id) on delete cascade,
    expires_at bigint not null
  )`,
];
