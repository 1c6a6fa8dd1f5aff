import { expect, it } from 'vitest';
import { findPhraseProblems } from '../../src/languages/check.ts';

const ENGLISH = { rain: { soon: 'Rain in {minutes, plural, one {# minute} other {# minutes}}' } };

it.each([
  [{ rain: { soon: '{minutes}分後に雨' } }, []],
  [{}, ['rain.soon is missing']],
  [{ rain: { soon: 'Regen' } }, ['rain.soon takes {}, but in English {minutes}']],
  [{ rain: { soon: "Pluie d'{minutes}" } }, ['rain.soon takes {}, but in English {minutes}']],
  [{ rain: { soon: '{minutes' } }, [expect.stringContaining('is not an ICU message')]],
  [{ rain: { soon: '{minutes}', late: 'x' } }, ['rain.late is not in English']],
])('the translation %j has the problems %j', (translation, problems) => {
  expect(findPhraseProblems(translation, ENGLISH)).toEqual(problems);
});
