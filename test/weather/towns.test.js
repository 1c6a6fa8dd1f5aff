import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { distanceKm } from '../../src/weather/places/distance.ts';
import { createGeocoder } from '../../src/weather/places/geocoder.ts';
import { findNearest } from '../../src/weather/places/nearest-town.ts';
import { createTowns } from '../../src/weather/places/towns.ts';

const towns = createTowns();
const { geocode } = createGeocoder({ settings: { geocoding: false } }, towns);

const SPELLINGS = {
  'Warsaw PL': [
    'Warszawa',
    'WARSZAWA',
    'Варшава',
    'ワルシャワ',
    'وارسو',
    '00-950 Warszawa, Polska',
  ],
  'Łódź PL': ['Lodz', 'łódź', 'Łódź'.normalize('NFD')],
  'Genève CH': ['Geneva', 'Genf', 'geneve', 'Genève (Suisse)'],
  'Venice IT': ['Venice', 'Venezia, Veneto'],
  'Munich DE': ['München', 'Muenchen', 'München, Bayern', 'D-80331 München'],
  'Berlin DE': [
    'Berlin, Deutschland',
    'Berlin Allemagne',
    'Berlin，ドイツ',
    '10115 Berlin',
    'Berlin/DE',
  ],
  'Austin US': ['Austin, TX 78701', 'Austin TX 78701-1234 USA', 'Austin, Travis County, Texas'],
  'New York City US': ['New York NY', 'new york, new york', 'NYC', 'New York United States'],
  'St. Louis US': ['St. Louis, MO', 'Saint Louis Missouri', 'st louis mo'],
  'Fort Worth US': ['Ft. Worth'],
  'Washington US': ['Washington, D.C.', 'Washington DC'],
  'London GB': ['London SW1A 1AA', 'London, England, UK', 'Londýn'],
  'London CA': ['London ON N6A 3K7', 'London, CA'],
  'Amsterdam NL': ['1012 AB Amsterdam', 'Amsterdam - Noord-Holland'],
  'Halle (Saale) DE': ['Halle (Saale)', 'Halle Saale'],
  'İzmir TR': ['izmir', 'İZMİR, Türkiye', 'Izmir, Turkey'],
  'Tokyo JP': ['東京', '東京、日本', '〒100-0001 東京都'],
  'Jerusalem IL': ['ירושלים', 'יְרוּשָׁלַיִם'],
  'Mianzhu, Deyang, Sichuan CN': ['Mianzhu, Deyang, Sichuan, China'],
  'Islamabad PK': ['Islamabad'],
  'Dili TL': ['Dili', 'Díli'],
  'Odesa UA': ['Odessa'],
  'Salem IN': ['Salem'],
};

it.each(Object.entries(SPELLINGS))('finds %s however it is written', async (town, spellings) => {
  for (const spelling of spellings) {
    const { name, country } = await geocode(spelling, 'en');
    expect(`${name} ${country}`, spelling).toBe(town);
  }
});

it.each([
  ['Praha', 'cs', 'Praha'],
  ['praha', 'en', 'Prague'],
  ['munchen', 'de', 'München'],
  ['NYC', 'fr', 'New York City'],
])('labels %j for a reader of %s as %j', async (place, lang, name) => {
  expect((await geocode(place, lang)).name).toBe(name);
});

it.each([
  ['Pargue', 'Prague, Prague, CZ'],
  ['Springfeld, IL', 'Springfield, Illinois, US'],
  ['Paris, Peru', 'Paris, Île-de-France, FR'],
])('answers %j with a suggestion that can be sent', async (place, suggestion) => {
  await expect(geocode(place, 'en')).rejects.toThrow(`"${suggestion}"`);
  expect((await geocode(suggestion, 'en')).country).toBe(suggestion.slice(-2));
});

it('gives a town or a refusal for any text', async () => {
  const word = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('Paris', 'US', '1', ','));
  const property = fc.asyncProperty(fc.array(word, { maxLength: 20 }), async (words) => {
    const outcome = await geocode(words.join(' '), 'de').catch((error) => error);
    expect(outcome.code ?? typeof outcome.lat).toMatch(/^(unknown_place|number)$/);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it('tells the nearest town, or none within the distance', () => {
  const town = towns.nearest({ lat: -8.56, lon: 125.57 });
  expect(town).toMatchObject({ name: 'Dili', country: 'TL', timeZone: 'Asia/Dili' });
  expect(town.population).toBeGreaterThan(100_000);
  expect(town.distanceKm).toBeLessThan(1);
  expect(towns.nearest({ lat: -17, lon: -179.9 }).country).toBe('FJ');
  expect(towns.nearest({ lat: 0, lon: -140 }, 500)).toBeUndefined();
});

it('finds the same nearest place as a search of all', () => {
  const degrees = (most) => fc.integer({ min: -most, max: most });
  const point = fc.record({ lat: degrees(90), lon: degrees(180) });
  const property = fc.property(fc.array(point, { minLength: 1 }), point, (places, from) => {
    const sorted = places.toSorted((one, other) => one.lat - other.lat);
    const least = Math.min(...places.map((place) => distanceKm(from, place)));
    expect(findNearest(sorted, from, Infinity).distanceKm).toBeCloseTo(least, 6);
  });
  return fc.assert(property, { seed: 1 });
});

it('reads no file until it is asked, and names the cure when one is missing', () => {
  const unbuilt = createTowns('no-such-folder');
  expect(() => unbuilt.named('Prague')).toThrow('npm run build');
});
