export const calibrations = [
  `create table calibrations (
    name text not null primary key,
    format_version integer not null,
    fit text not null,
    fitted_at bigint not null
  )`,
];
