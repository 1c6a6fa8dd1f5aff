/** The encoding that the bytes show: by a byte-order mark, or by the zeros of ASCII in UTF-16. */
function detectEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first !== 0 && second === 0) return 'utf-16le';
  if (first === 0 && second !== 0) return 'utf-16be';
  return undefined;
}

/** These charsets are read as UTF-8, unless the bytes look like UTF-16. */
const READ_AS_UTF8 = /^(utf-?(8|16).*|(us-)?ascii)$/i;

export type DecodeResult = { text: string } | { problem: string };

/** Decodes a body or a file strictly: by what its bytes show, else by `charset`, else as UTF-8. */
export function decodeText(bytes: Uint8Array, charset = 'utf-8'): DecodeResult {
  const encoding = detectEncoding(bytes) ?? (READ_AS_UTF8.test(charset) ? 'utf-8' : charset);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (text.includes('\0')) return { problem: 'holds zero bytes, as UTF-32 and binary data do' };
    return { text };
  } catch (error) {
    if (error instanceof RangeError) return { problem: `names the unknown charset "${charset}"` };
    return { problem: `holds bytes that are not valid ${encoding.toUpperCase()}` };
  }
}

/** Controls, line separators and the two non-characters that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu;

/** One line of well-formed, composed text. */
export function toSingleLine(text: string): string {
  return text.toWellFormed().normalize('NFC').replace(UNPRINTABLE, ' ').trim();
}

const LONGEST_QUOTE = 40;

/** Someone's text, short enough to repeat in a message. */
export function excerpt(text: string): string {
  const start = toSingleLine(text.slice(0, LONGEST_QUOTE));
  return text.length > LONGEST_QUOTE ? `${start}…` : start;
}

/** What a command's output brings along, when it is piped into a body. */
// eslint-disable-next-line no-control-regex
const TERMINAL_COLOR = /\u001B\[[\d;]*m/g;

/** A number or a string as one clean line. Anything else is left for a schema to refuse. */
export function coerceText(value: unknown): unknown {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? toSingleLine(value.replace(TERMINAL_COLOR, '')) : value;
}
