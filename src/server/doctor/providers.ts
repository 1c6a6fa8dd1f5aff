import pLimit from 'p-limit';
import { systemClock } from '../../core/clock.ts';
import { KINDS } from '../../kinds/index.ts';
import { LONGEST_WAIT_MS, waitAtMost } from '../../weather/cache/wait.ts';
import { isProviderError } from '../../weather/calls/errors.ts';
import { type ApiCheck, createWeather } from '../../weather/index.ts';
import type { Settings } from '../settings/index.ts';
import { fail, type Finding, ok, type Verdict, warn } from './finding.ts';
import { createQuietLog } from './storage.ts';

const GIVE_UP_MS = 5_000;
/** As many as one host takes at once, so that no call's time includes a wait in our queue. */
const CALLS_AT_ONCE = 4;

function cureFor(reason: string, setting: string): string {
  if (/answered 429|After a 429/.test(reason))
    return 'Its quota is used up: wait, or use a paid plan or your own server.';
  if (/answered 40[13]/.test(reason)) {
    const isOpenMeteo = /OPEN_METEO|GEOCODING/.test(setting);
    return isOpenMeteo
      ? 'Check WEATHERGLASS_OPEN_METEO_KEY, and that its plan has this API.'
      : 'Set WEATHERGLASS_CONTACT, so that it knows who calls.';
  }
  if (/connection failed|did not answer/.test(reason))
    return `Check ${setting}, the firewall and HTTPS_PROXY.`;
  if (/answered 5/.test(reason)) return `Try again later, or check ${setting}.`;
  return `Check that ${setting} names this service, and update Weatherglass.`;
}

async function call(check: ApiCheck): Promise<Verdict> {
  const startedAt = performance.now();
  let reason: string | undefined = `It did not answer in ${GIVE_UP_MS / 1000} s.`;
  const calling = check.run().then(
    () => (reason = undefined),
    (error: unknown) =>
      (reason = isProviderError(error) ? error.message : 'Its reply could not be read.'),
  );
  await waitAtMost(GIVE_UP_MS, calling);
  return judge(reason, Math.round(performance.now() - startedAt), check.setting);
}

function judge(reason: string | undefined, ms: number, setting: string): Verdict {
  if (reason !== undefined) return fail(`${reason} ${cureFor(reason, setting)}`);
  if (ms <= LONGEST_WAIT_MS) return ok(`Answered in ${ms} ms.`);
  return warn(
    `Answered in ${ms} ms, longer than a visitor waits, so a new place shows the notice at first. Check ${setting} and the network.`,
  );
}

export async function checkProviders({ weather: settings }: Settings): Promise<Finding[]> {
  // These few calls must not be refused for the day's budget, which a new process has not spent.
  const unbudgeted = { ...settings, openMeteoExtraCalls: Infinity };
  const weather = createWeather({
    settings: unbudgeted,
    clock: systemClock,
    log: createQuietLog(),
  });
  try {
    const checks = weather.listApiChecks(KINDS.flatMap(({ probes = [] }) => probes));
    return await pLimit(CALLS_AT_ONCE).map(checks, async (check) => ({
      name: check.name,
      ...(await call(check)),
    }));
  } finally {
    weather.close();
  }
}
