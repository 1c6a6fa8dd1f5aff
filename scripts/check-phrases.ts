// Fails the build when a language lacks a phrase, or gives one other arguments than English does.
import { readdirSync } from 'node:fs';
import { findPhraseProblems } from '../src/languages/check.ts';
import { TRANSLATIONS } from '../src/languages/index.ts';

for (const [language, translation] of Object.entries(TRANSLATIONS)) {
  for (const problem of findPhraseProblems(translation, TRANSLATIONS.en)) {
    console.error(`src/languages/${language}.json: ${problem}`);
    process.exitCode = 1;
  }
}

for (const file of readdirSync(new URL('../src/languages', import.meta.url))) {
  if (file.endsWith('.json') && !Object.hasOwn(TRANSLATIONS, file.replace('.json', ''))) {
    console.error(`src/languages/${file}: add it to TRANSLATIONS in src/languages/index.ts`);
    process.exitCode = 1;
  }
}
