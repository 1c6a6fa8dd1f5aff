export const signIn = [
  `create table invitations (
    email_key text not null primary key,
    email text not null,
    created_at bigint not null,
    expires_at bigint not null
  )`,

  `create table known_networks (
    user_id text not null references users (id) on delete cascade,
    network text not null,
    signed_in_at bigint not null,
    primary key (user_id, network)
  )`,
];
