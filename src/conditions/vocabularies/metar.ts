import { readObservation, type Observation, type WeatherGroup } from './metar-groups.ts';
import { NEARBY, PRESENT, RECENT, SKY, type Rule } from './metar-rules.ts';
import { unknownTerm } from './refusal.ts';
import { nearly, type Meaning, UNKNOWN, type Vocabulary } from './vocabulary.ts';

const GRADED = 'DZ RA SN RADZ RASN FZDZ FZRA SHRA SHSN SHRASN SHGS SHGR TSRA TSSN TSGR UP';
const UNGRADED =
  'SG IC PL TS FC +FC SQ DS +DS SS +SS TSSS PO FG FZFG BCFG PRFG MIFG BR HZ FU VA DU SA PY ' +
  'BLDU BLSA DRSA BLSN +BLSN DRSN +DRSN VCTS VCSH VCFG VCFC VCSS VCDS VCPO VCBLSN VCVA ' +
  'REDZ RERA RESN RERASN REFZRA RESHRA RESHSN REGR REFG RETS RESS REDS ' +
  'CAVOK SKC CLR NSC NCD NSW FEW020 SCT020 BKN020 OVC020 VV002';

/** The usual groups, for the docs and for suggestions. Any other combination is read as well. */
const USUAL_GROUPS = [
  ...GRADED.split(' ').flatMap((group) => [`-${group}`, group, `+${group}`]),
  ...UNGRADED.split(' '),
];

/**
 * The strongest sign among the groups of what falls or blows: "+RA -SN" is heavy. Thunder or
 * showers in a group of their own do not count: "TS -RA" is light.
 */
function intensityOf(groups: readonly WeatherGroup[], choices: readonly string[][]): 0 | 1 | 2 {
  const phenomena = choices.flat().filter((part) => !/^(?:TS|SH)$/.test(part));
  const wanted = phenomena.length > 0 ? phenomena : choices.flat();
  const signed = groups.filter(({ parts }) => parts.some((part) => wanted.includes(part)));
  const signs = signed.map(({ intensity }) => intensity);
  return ([2, 1, 0] as const).find((intensity) => signs.includes(intensity)) ?? 1;
}

function applyRules(
  rules: readonly Rule[],
  groups: readonly WeatherGroup[],
  context: readonly string[] = [],
): Meaning | undefined {
  const reported = new Set([...groups.flatMap(({ parts }) => parts), ...context]);
  for (const { needs, gives, approximate } of rules) {
    const choices = needs.split(' ').map((choice) => choice.split('|'));
    if (!choices.every((parts) => parts.some((part) => reported.has(part)))) continue;

    const code = typeof gives === 'number' ? gives : gives[intensityOf(groups, choices)];
    return approximate ? nearly(code) : { code };
  }
  return undefined;
}

function weatherOf({ weather }: Observation): Meaning | undefined {
  const groupsOf = (time: WeatherGroup['when']): WeatherGroup[] =>
    weather.filter(({ when }) => when === time);
  const context = [
    ...groupsOf('nearby').flatMap(({ parts }) => parts.map((part) => `VC${part}`)),
    ...groupsOf('recent').flatMap(({ parts }) => parts.map((part) => `RE${part}`)),
  ];
  return (
    applyRules(PRESENT, groupsOf('present'), context) ??
    applyRules(NEARBY, groupsOf('nearby')) ??
    applyRules(RECENT, groupsOf('recent'))
  );
}

function skyOf({ clouds }: Observation): Meaning | undefined {
  const covers = [...new Set(clouds)].map((cloud) => SKY[cloud] ?? 0);
  return covers.length > 0 ? { code: Math.max(...covers) } : undefined;
}

function read(value: string): Meaning {
  const observation = readObservation(value);
  const [mistyped] = observation.isReport ? [] : observation.unknown;
  if (mistyped) throw unknownTerm('metar', mistyped, USUAL_GROUPS);

  const meaning = weatherOf(observation) ?? skyOf(observation);
  if (meaning) return meaning;
  if (/\bNSW\b/i.test(value) && !observation.isReport) return nearly(0);
  if (observation.isReport || observation.weather.length > 0) return UNKNOWN;
  throw unknownTerm('metar', value, USUAL_GROUPS);
}

export const metar: Vocabulary = {
  title: 'METAR',
  usage:
    'Send a whole report, or only its weather and cloud groups, such as `-RA BKN020`. Remarks, ' +
    'trends and the forecast after a colour state are not read. Weather at the station comes first, then weather near by (`VC`), recent ' +
    'weather (`RE`) and the fullest layer of cloud. A report with none of these gives 3, with a ' +
    'warning. The table has the usual groups; other combinations work too.',
  read,
  terms: Object.fromEntries(USUAL_GROUPS.map((group) => [group, read(group)])),
};
