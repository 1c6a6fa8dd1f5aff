import { afterAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { createHosts } from '../../src/weather/calls/hosts.ts';
import { createGeocoder } from '../../src/weather/places/geocoder.ts';
import { createTowns } from '../../src/weather/places/towns.ts';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';

const WEEK = 7 * 24 * 3600;
const towns = createTowns();
const clock = createTestClock();
const provider = await startProvider({ clock });

beforeEach(provider.reset);
afterAll(provider.close);

function geocoderForTest() {
  const settings = { geocoding: true, geocodingUrl: provider.url, userAgent: 'Test/1' };
  const options = { settings, clock, log: { warn() {} } };
  const geocoder = createGeocoder(options, towns, createHosts(options).geocoder);
  onTestFinished(geocoder.close);
  return async (place, lang = 'en') => {
    const { name, region, country } = await geocoder.geocode(place, lang);
    return [name, region, country].join(', ');
  };
}

it.each([
  ['Warszawa', 'en', 'Warsaw, Mazovia, PL'],
  ['Warszawa', 'de', 'Warschau, Mazovia, PL'],
  ['Варшава', 'pl', 'Warszawa, Mazovia, PL'],
  ['Warszawa, Ohio', 'en', 'Warszawa, Ohio, US'],
  ['Moskva', 'en', 'Moscow, Moscow, RU'],
  ['Wien', 'en', 'Vienna, Vienna, AT'],
  ['Wiener Neu', 'en', 'Wiener Neustadt, Lower Austria, AT'],
  ['Landen', 'en', 'Landen, Ohio, US'],
  ['Landen', 'fr', 'Landen, Ohio, US'],
  ['Praga', 'es', 'Praga, Prague, CZ'],
  ['Bariloche', 'en', 'Bariloche, Río Negro, AR'],
  ['Bariloche', 'es', 'Bariloche, Río Negro, AR'],
  ['Springfield', 'en', 'Springfield, Missouri, US'],
  ['Springfield 62701', 'en', 'Springfield, Illinois, US'],
  ['Austin, TX 78701', 'en', 'Austin, Texas, US'],
  ['78701', 'en', 'Austin, Texas, US'],
  ['75001 France', 'en', 'Paris, Île-de-France, FR'],
  ['New York NY', 'en', 'New York, New York, US'],
  ['St. Louis, MO', 'en', 'St. Louis, Missouri, US'],
  ['Hallstatt Österreich', 'en', 'Hallstatt, Upper Austria, AT'],
  ['Hallstatt', 'ja', 'ハルシュタット, Upper Austria, AT'],
  ['ハルシュタット', 'ja', 'ハルシュタット, Upper Austria, AT'],
  ['San Jose, Kalifornie', 'cs', 'San Jose, Kalifornie, US'],
  ['Sheringham, Norfolk', 'en', 'Sheringham, England, GB'],
  ['Socorro, Socorro County', 'en', 'Socorro, New Mexico, US'],
  ["Saint George's", 'en', "Saint George's, Saint George, GD"],
  ['Kraków, Województwo małopolskie', 'en', 'Kraków, Lesser Poland, PL'],
])('finds %j for a reader of %s', async (place, lang, expected) => {
  expect(await geocoderForTest()(place, lang)).toBe(expected);
});

it('finds listed towns in an outage, and does not wait for the geocoder each time', async () => {
  const find = geocoderForTest();
  provider.behave('geocoding', { fault: 500 });
  expect(await find('Warszawa')).toBe('Warsaw, Mazovia, PL');
  expect(await find('Prague', 'cs')).toBe('Prague, Prague, CZ');
  expect(provider.calls()).toHaveLength(1);

  provider.reset();
  clock.advance(30);
  expect(await find('Prague', 'cs')).toBe('Praha, Prague, CZ');
});

it('keeps to the place that it last found while the geocoder is down', async () => {
  const find = geocoderForTest();
  await find('Landen');
  await find('Hallstatt');
  clock.advance(WEEK);
  provider.behave('geocoding', { fault: 500 });
  expect(await find('Hallstatt')).toBe('Hallstatt, Upper Austria, AT');
  expect(await find('Landen')).toBe('Landen, Ohio, US');
});
