// Fails the build when a language lacks a phrase, or gives one other arguments than English does.
import { findPhraseProblems } from '../src/languages/check.ts';
import { TRANSLATIONS } from '../src/languages/index.ts';

for (const [language, translation] of Object.entries(TRANSLATIONS)) {
  for (const problem of findPhraseProblems(translation, TRANSLATIONS.en)) {
    console.error(`src/languages/${language}.json: ${problem}`);
    process.exitCode = 1;
  }
}
