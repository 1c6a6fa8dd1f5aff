import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pinToServerCore } from '../processes.ts';
import { type Findings, formatFigure, type Result, under } from '../results.ts';
import type { RouteFigures } from '../routes-probe.ts';

/** Ten times the size, and a fifth more for noise. */
const LARGEST_GROWTH = 12;

interface Format {
  opening: string;
  point: (lat: string, lon: string, height: string) => string;
  closing: string;
}

const FORMATS: Record<string, Format> = {
  GPX: {
    opening: '<gpx><trk><trkseg>',
    point: (lat, lon, height) =>
      `<trkpt lat="${lat}" lon="${lon}"><ele>${height}</ele><time>2026-06-13T06:00:00Z</time></trkpt>\n`,
    closing: '</trkseg></trk></gpx>',
  },
  GeoJSON: {
    opening: '{"type":"LineString","coordinates":[',
    point: (lat, lon, height) => `[${lon},${lat},${height}],`,
    closing: '[8,48]]}',
  },
};

function writeRoute(path: string, { opening, point, closing }: Format, megabytes: number): void {
  let text = opening;
  for (let index = 0; text.length < megabytes * 1e6; index += 1) {
    const bend = Math.sin(index / 500);
    text += point(
      (48 + bend / 100).toFixed(6),
      (8 + index / 1e5).toFixed(6),
      (500 + bend * 90).toFixed(1),
    );
  }
  writeFileSync(path, text + closing);
}

function measure(folder: string, name: string, format: Format, megabytes: number): RouteFigures {
  const path = join(folder, name);
  writeRoute(path, format, megabytes);
  const probe = [process.execPath, 'scripts/bench/routes-probe.ts', path];
  const figures = JSON.parse(execFileSync(...pinToServerCore(probe)).toString()) as RouteFigures;
  const cost = `${formatFigure(figures.ms)} ms, ${formatFigure(figures.addedMegabytes)} MB`;
  console.error(`  ${megabytes} MB of ${name}: ${cost}`);
  return figures;
}

export function routes(): Promise<Findings> {
  const folder = mkdtempSync(join(tmpdir(), 'weatherglass-routes-'));
  try {
    const results = Object.entries(FORMATS).flatMap(([name, format]): Result[] => {
      const [small, large] = [measure(folder, name, format, 2), measure(folder, name, format, 20)];
      const work = `20 MB of ${name} beside 2 MB`;
      return [
        under(work, large.ms / small.ms, LARGEST_GROWTH, '× the time'),
        under(work, large.addedMegabytes / small.addedMegabytes, LARGEST_GROWTH, '× the memory'),
      ];
    });
    return Promise.resolve({ results });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
