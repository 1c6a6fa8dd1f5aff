import { IntlMessageFormat } from 'intl-messageformat';

type Sections = Readonly<Record<string, Readonly<Record<string, string>>>>;
type Elements = ReturnType<IntlMessageFormat['getAst']>;

/** The parser's number for plain text. The library does not export its names. */
const LITERAL_TYPE = 0;

function argumentsIn(elements: Elements): string[] {
  return elements.flatMap((element) => {
    const type: number = element.type;
    const own = 'value' in element && type !== LITERAL_TYPE ? [element.value] : [];
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [...own, ...branches.flatMap(({ value }) => argumentsIn(value))];
  });
}

/** The names of a message's arguments, in one spelling. Throws if it is not an ICU message. */
function signatureOf(message: string): string {
  const elements = new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst();
  return [...new Set(argumentsIn(elements))].sort().join(', ');
}

function flatten(sections: Sections): Map<string, string> {
  return new Map(
    Object.entries(sections).flatMap(([section, phrases]) =>
      Object.entries(phrases).map(([name, phrase]) => [`${section}.${name}`, phrase] as const),
    ),
  );
}

function problemWith(phrase: string | undefined, english: string | undefined): string | undefined {
  if (english === undefined) return 'is not in English';
  if (!phrase) return 'is missing';
  try {
    const [found, wanted] = [signatureOf(phrase), signatureOf(english)];
    return found === wanted ? undefined : `takes {${found}}, but in English {${wanted}}`;
  } catch (error) {
    return `is not an ICU message (${(error as Error).message})`;
  }
}

/** How a translation differs from the English in its keys and their arguments. */
export function findPhraseProblems(translation: Sections, english: Sections): string[] {
  const [phrases, originals] = [flatten(translation), flatten(english)];
  return [...new Set([...originals.keys(), ...phrases.keys()])].flatMap((key) => {
    const problem = problemWith(phrases.get(key), originals.get(key));
    return problem ? [`${key} ${problem}`] : [];
  });
}
