import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/conditions/codes.ts';
import * as names from '../../src/languages/index.ts';

const { conditionName, createPhrasebook, LANGUAGES, translatedLanguage } = names;
const unavailableMessage = (lang) => createPhrasebook(lang)('common.unavailable');
const asOfMessage = (time, lang) => createPhrasebook(lang)('common.asOf', { time });

const FOLDER = 'src/languages';
const TRANSLATIONS = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.replace('.json', ''));
const LONGEST_NAME = 35;
const SCRIPTS = {
  uk: '\\p{Script=Cyrillic}',
  ru: '\\p{Script=Cyrillic}',
  el: '\\p{Script=Greek}',
  ko: '\\p{Script=Hangul}',
  fa: '\\p{Script_Extensions=Arabic}\\u200c',
  ar: '\\p{Script_Extensions=Arabic}',
  ja: '\\p{Script=Han}\\p{Script_Extensions=Hiragana}\\p{Script_Extensions=Katakana}',
  zh: '\\p{Script=Han}',
  'zh-Hant': '\\p{Script=Han}',
};

it('has 24 languages', () => {
  expect(LANGUAGES.join(' ')).toBe(
    'en cs de fr es it pt pl uk ja zh ar ru nl tr id vi ko fa sv ro el hu da',
  );
});

describe.each(TRANSLATIONS)('%s', (lang) => {
  const file = JSON.parse(readFileSync(`${FOLDER}/${lang}.json`, 'utf8')).conditions;
  const all = CODES.map((code) => conditionName(code, lang));

  it('names the 100 codes, and no two alike', () => {
    expect(Object.keys(file).map(Number)).toEqual(CODES);
    expect(all).toEqual(Object.values(file));
    expect(new Set(all).size).toBe(100);
  });

  it('has short, clean names in its own script', () => {
    const ownScript = new RegExp(`^[${SCRIPTS[lang] ?? '\\p{Script=Latin}'}\\p{P} ]+$`, 'u');
    for (const name of all) {
      expect(name).toMatch(ownScript);
      expect(name).toBe(name.normalize('NFC').trim().replace(/ +/g, ' '));
      expect(name[0]).toBe(name[0].toUpperCase());
      expect(name.length, name).toBeLessThanOrEqual(LONGEST_NAME);
    }
  });

  it('has its own phrases', () => {
    const others = TRANSLATIONS.filter((other) => other !== lang);
    expect(others.map(unavailableMessage)).not.toContain(unavailableMessage(lang));
    expect(asOfMessage('14:30', lang)).toMatch(/^[^{}]*14:30[^{}]*$/);
  });
});

it.each([
  ['de-AT', 'Wolkig'],
  ['PT-br', 'Parcialmente nublado'],
  ['zh-CN', '多云'],
  ['zh-Hans-HK', '多云'],
  ['zh-TW', '多雲'],
  ['zh-HK', '多雲'],
  ['zh-Hant-CN', '多雲'],
])('serves %s', (lang, name) => {
  expect(conditionName(2, lang)).toBe(name);
});

it.each(['fi', 'constructor', 'csb'])('falls back to English for %s', (lang) => {
  expect(translatedLanguage(lang)).toBeUndefined();
  expect(conditionName(63, lang)).toBe('Rain');
  expect(unavailableMessage(lang)).toBe('Weather unavailable');
});
