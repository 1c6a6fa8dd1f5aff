const MONTHS = [
  ...['january', 'february', 'march', 'april', 'may', 'june', 'july'],
  ...['august', 'september', 'october', 'november', 'december'],
];

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
/** A time of day, with whatever follows it: seconds, an offset, a zone's name. */
const TIME_OF_DAY = /(?:t|,? )(?:[01]?\d|2[0-3]):[0-5]\d(?![\d]).*$/;
const UNIX_TIME = /^\d{9,13}$/;
const YEAR_LAST = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/;

const UNAMBIGUOUS_FORMS = [
  /^(?<year>\d{4})[/.-](?<month>\d\d?)[/.-](?<day>\d\d?)(?:z|[+-]\d\d:\d\d)?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})[.,]?[ -](?<year>\d{4})$/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/,
];

/** `problem` ends a sentence that starts with the field's name. */
export type ParsedDate = { date: string } | { problem: string };

function formatDate(year = '', month = '', day = ''): ParsedDate {
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  return { date: `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}` };
}

function readYearLast(first: string, second: string, year: string): ParsedDate {
  if (Number(second) > MONTHS.length) return formatDate(year, first, second);
  if (Number(first) > MONTHS.length || Number(first) === Number(second)) {
    return formatDate(year, second, first);
  }
  return { problem: 'may have the day or the month first' };
}

/**
 * The date as it is written, as YYYY-MM-DD, whatever time and offset follow it. Whether the
 * calendar has such a day is not checked. Gives `undefined` for what is no date.
 */
export function parseDate(text: string): ParsedDate | undefined {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .trim();
  const date = plain.replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(TIME_OF_DAY, '');
  if (UNIX_TIME.test(date))
    return { problem: 'is a Unix time, whose day depends on the time zone' };

  const [, first, second, year] = YEAR_LAST.exec(date) ?? [];
  if (first && second && year) return readYearLast(first, second, year);
  const parts = UNAMBIGUOUS_FORMS.map((form) => form.exec(date)?.groups).find(Boolean);
  return parts && formatDate(parts.year, parts.month, parts.day);
}
