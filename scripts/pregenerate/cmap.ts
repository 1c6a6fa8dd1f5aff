// Reads which characters a WOFF font has. Font parsers unpack every table, which for our five hundred
// files would take longer than drawing all the art.
import { inflateSync } from 'node:zlib';

const WOFF_HEADER_BYTES = 44;
const TABLE_RECORD_BYTES = 20;

function readCmapTable(woff: Buffer): Buffer {
  for (let index = 0; index < woff.readUInt16BE(12); index++) {
    const record = woff.subarray(WOFF_HEADER_BYTES + index * TABLE_RECORD_BYTES);
    if (record.toString('latin1', 0, 4) !== 'cmap') continue;
    const start = record.readUInt32BE(4);
    const stored = woff.subarray(start, start + record.readUInt32BE(8));
    return stored.length < record.readUInt32BE(12) ? inflateSync(stored) : stored;
  }
  throw new Error('A font has no character map.');
}

function* readSegmentedCoverage(table: Buffer): Iterable<number> {
  for (let group = 0; group < table.readUInt32BE(12); group++) {
    const last = table.readUInt32BE(20 + group * 12);
    for (let code = table.readUInt32BE(16 + group * 12); code <= last; code++) yield code;
  }
}

function* readSegmentMapping(table: Buffer): Iterable<number> {
  const columnBytes = table.readUInt16BE(6);
  for (let row = 0; row < columnBytes; row += 2) {
    const last = table.readUInt16BE(14 + row);
    const first = table.readUInt16BE(16 + columnBytes + row);
    const offsetAt = 16 + 3 * columnBytes + row;
    const offset = table.readUInt16BE(offsetAt);
    for (let code = first; code <= last && code < 0xffff; code++) {
      if (offset === 0 || table.readUInt16BE(offsetAt + offset + 2 * (code - first))) yield code;
    }
  }
}

export function readCodePoints(woff: Buffer): number[] {
  const cmap = readCmapTable(woff);
  const tables = Array.from({ length: cmap.readUInt16BE(2) }, (_, index) =>
    cmap.subarray(cmap.readUInt32BE(8 + index * 8)),
  );
  const full = tables.find((table) => table.readUInt16BE(0) === 12);
  if (full) return [...readSegmentedCoverage(full)];
  const basic = tables.find((table) => table.readUInt16BE(0) === 4);
  return basic ? [...readSegmentMapping(basic)] : [];
}
