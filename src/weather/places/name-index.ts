const NEWLINE = 0x0a;

export interface NameEntry {
  key: string;
  town: number;
  /** How an alternate name is written. Empty for the town's main name. */
  spelling: string;
}

/** The offset of the first line that does not sort before `prefix`. */
function seek(lines: Buffer, prefix: Buffer): number {
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === 0 ? 0 : lines.lastIndexOf(NEWLINE, middle - 1) + 1;
    const end = lines.indexOf(NEWLINE, middle);
    if (prefix.compare(lines, start, end) > 0) low = end + 1;
    else high = start;
  }
  return low;
}

/**
 * The entries whose line starts with `prefix`. The sorted file is searched as it is, since a `Map`
 * of its quarter of a million names would take several times the memory.
 */
export function findEntries(lines: Buffer, prefix: string): NameEntry[] {
  const first = Buffer.from(prefix);
  // No UTF-8 text holds this byte, so it sorts after every line with the prefix.
  const past = Buffer.concat([first, Buffer.of(0xff)]);
  const found = lines.toString('utf8', seek(lines, first), seek(lines, past));
  return found
    .split('\n')
    .slice(0, -1)
    .map((line) => {
      const [key = '', town, spelling = ''] = line.split('\t');
      return { key, town: Number(town), spelling };
    });
}
