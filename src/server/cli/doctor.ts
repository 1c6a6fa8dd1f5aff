import { checkFonts, checkPictures } from '../doctor/drawing.ts';
import { examine, type Finding, ok, warn } from '../doctor/finding.ts';
import { checkProviders } from '../doctor/providers.ts';
import { checkDatabase, checkDataFolder, checkRedis } from '../doctor/storage.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { printJson, printTable } from './table.ts';

async function checkAll(): Promise<Finding[]> {
  const read = (): Settings => readSettings(loadEnvironment());
  const ofSettings = await examine('settings', () => {
    const { warnings } = read();
    return warnings.length > 0 ? warn(warnings.join(' ')) : ok('All are valid.');
  });
  const ofDrawing = [await examine('pictures', checkPictures), await examine('fonts', checkFonts)];
  // The other checks would look in the wrong places.
  if (ofSettings.status === 'fail') return [ofSettings, ...ofDrawing];

  const settings = read();
  return [
    ofSettings,
    await examine('data folder', () => checkDataFolder(settings)),
    await examine('database', () => checkDatabase(settings)),
    await examine('redis', () => checkRedis(settings)),
    ...ofDrawing,
    ...(await checkProviders(settings)),
  ];
}

export async function doctor(asJson: boolean): Promise<void> {
  const checks = await checkAll();
  if (asJson) printJson({ checks });
  else
    printTable(
      checks.map(({ status, name, detail }) => [
        status === 'ok' ? status : status.toUpperCase(),
        name,
        detail,
      ]),
    );
  if (checks.some(({ status }) => status === 'fail')) process.exitCode = 1;
}
