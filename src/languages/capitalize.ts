/** Gives text the first letter of a title. Georgian has none, and a Turkish `i` keeps its dot. */
export function capitalize(text: string, lang: string): string {
  return text.replace(/^\p{Changes_When_Titlecased}/u, (letter) =>
    // Greek drops its accents only in a word that is all capitals.
    /\p{Script=Greek}/u.test(letter) ? letter.toUpperCase() : letter.toLocaleUpperCase(lang),
  );
}
