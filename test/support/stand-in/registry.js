// Gathers every file in services/. A file may export either or both of:
//
//   export const services = [{ name, path: /^\/alerts$/, reply(query, behaviour, call) {…} }];
//     `reply` gives the JSON or throws a Refusal. With `metno: true`, MET Norway's rules apply.
//
//   export const variables = { marine: { hourly: { wave_height: { unit: 'm', value(step) {…} } } } };
//     Variables of Open-Meteo, by service (see open-meteo-apis.js) and block. `step` is
//     `{ time, day, hour, lat, lon }`: epoch milliseconds, days from today, and the labelled hour.
//     `value` gets the behaviour as well. `current` and `minutely_15` also take hourly variables.
import { readdirSync } from 'node:fs';

const folder = new URL('services/', import.meta.url);
const names = readdirSync(folder).filter((name) => name.endsWith('.js'));
const files = await Promise.all(names.map((name) => import(new URL(name, folder).href)));

export const SERVICES = files.flatMap(({ services = [] }) => services);

export function findVariable(service, block, name) {
  const declared = files.map(({ variables }) => variables?.[service]?.[block] ?? {});
  return declared.find((variables) => Object.hasOwn(variables, name))?.[name];
}
