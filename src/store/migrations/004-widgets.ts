export const widgets = [
  'alter table users add column suspended_at bigint',
  'create index suspended_users on users (id) where suspended_at is not null',

  `create table widgets (
    id text not null primary key,
    user_id text references users (id) on delete cascade,
    name text,
    mint_body text not null,
    spec text not null,
    spec_version integer not null,
    allow text not null,
    allowed_origins text not null,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  'create index widgets_by_user on widgets (user_id)',

  `create table widget_views (
    widget_id text not null references widgets (id) on delete cascade,
    day text not null,
    views bigint not null,
    primary key (widget_id, day)
  )`,

  `create table widget_changes (
    serial bigint not null primary key,
    widget_id text not null,
    changed_at bigint not null
  )`,
];
