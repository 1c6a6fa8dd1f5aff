import { SKY } from './metar-rules.ts';

const DESCRIPTORS = 'MI|PR|BC|DR|BL|SH|TS|FZ';
const PHENOMENA = 'DZ|RA|SN|SG|IC|PL|GR|GS|UP|BR|FG|FU|VA|DU|SA|HZ|PY|PO|SQ|FC|SS|DS';

const WEATHER_GROUP = new RegExp(`^([-+]?)(VC|RE)?([-+]?)((?:${DESCRIPTORS}|${PHENOMENA}){1,5})$`);
/** These descriptors make another thing of their phenomenon: blowing snow is not falling snow. */
const PART = /(?:MI|PR|BC|FZ)FG|FZ(?:RA|DZ|UP)|(?:DR|BL)(?:SN|DU|SA|PY)|../g;
const CLOUD_GROUP = new RegExp(`^(${Object.keys(SKY).join('|')})[\\d/]{0,3}(?:CB|TCU|///)?$`);
/** Remarks and forecasts follow these. */
const END_OF_OBSERVATION = /^(?:RMK|TEMPO|BECMG|NOSIG|INTER|PROB\d\d|FM\d{4,6})$/;
/** A military airfield's colour state ends its observation, and a forecast may follow unannounced. */
const COLOUR_STATE = /^(?:BLACK)?(?:(?:BLU\+?|WHT|GRN|YLO[12]?|AMB|RED)\/?){1,2}$|^BLACK$/;
const REPORT_TYPE = /^(?:METAR|SPECI)$/;
const STATION = /^[A-Z][A-Z\d]{3}$/;
const AFTER_STATION = /^(?:\d{6}Z?|(?:\d{3}|VRB)[\dG]{2,7}(?:KT|MPS)|AUTO|NIL)$/;
/** Wind, visibility, temperature and the like hold a digit or a slash. */
const SILENT_ON_WEATHER = /[\d/]|^(?:AUTO|COR|NSW|NIL)$/;

export interface WeatherGroup {
  when: 'present' | 'nearby' | 'recent';
  /** 0 is light, 1 moderate and 2 heavy. */
  intensity: 0 | 1 | 2;
  parts: string[];
}

export interface Observation {
  /** It names a station, and so may hold national groups that mean nothing here. */
  isReport: boolean;
  weather: WeatherGroup[];
  /** Such as `BKN`. */
  clouds: string[];
  unknown: string[];
}

function readWeather(group: string): WeatherGroup[] | undefined {
  const [, before, prefix, after, letters] = WEATHER_GROUP.exec(group) ?? [];
  if (!letters) return undefined;
  const intensity = ({ '-': 0, '+': 2 } as const)[before || after || ''] ?? 1;
  const parts = [...(letters.match(PART) ?? [])];
  if (prefix !== 'VC') return [{ when: prefix ? 'recent' : 'present', intensity, parts }];
  if (parts[0] !== 'TS') return [{ when: 'nearby', intensity, parts }];
  // Automatic stations write VCTSRA for rain at the station with thunder near by.
  return [
    { when: 'nearby', intensity, parts: ['TS'] },
    { when: 'present', intensity, parts: parts.slice(1) },
  ];
}

/** Found by its position, since a station's name may spell weather: SASA is Salta. */
function stationIndex(groups: readonly string[]): number {
  return groups.findIndex((group, index) => {
    if (!STATION.test(group)) return false;
    const next = groups[index + 1] ?? '';
    if (/^\d{6}Z$/.test(next)) return true;
    const announced = REPORT_TYPE.test(groups[index - 1] ?? '');
    if (announced && !WEATHER_GROUP.test(group)) return true;
    return (announced || index === 0) && AFTER_STATION.test(next);
  });
}

/** Sorts the groups of a whole report, or of any part of one. */
export function readObservation(text: string): Observation {
  const [report = ''] = text.toUpperCase().replace(/[−–‐]/g, '-').split('=', 1);
  const all = report.split(/\s+/).filter(Boolean);
  const end = all.findIndex((group) => END_OF_OBSERVATION.test(group) || COLOUR_STATE.test(group));
  const groups = end < 0 ? all : all.slice(0, end);
  const station = stationIndex(groups);

  const observation: Observation = { isReport: station >= 0, weather: [], clouds: [], unknown: [] };
  for (const group of groups.slice(station + 1)) {
    const weather = readWeather(group);
    const cloud = CLOUD_GROUP.exec(group)?.[1];
    if (weather) observation.weather.push(...weather);
    else if (cloud) observation.clouds.push(cloud);
    else if (!SILENT_ON_WEATHER.test(group) && !REPORT_TYPE.test(group)) {
      observation.unknown.push(group);
    }
  }
  return observation;
}
