// A station's files, saved and read.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readForecasts, readObservations } from '../../src/calibration/files/series.ts';
import { readTable } from '../../src/calibration/files/table.ts';
import { folderForTest } from '../support/server.js';

export function saveFile(text, name = 'station.csv') {
  const path = join(folderForTest(), name);
  writeFileSync(path, text);
  return path;
}

function reader(read) {
  return (content, options) => {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const table = readTable('a.csv', Buffer.from(content));
    return { ...read(table, { units: 'metric', warn, ...options }), warnings };
  };
}

export const observationsIn = reader(readObservations);
export const forecastsIn = reader(readForecasts);
