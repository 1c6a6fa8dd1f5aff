// Made-up weather by the hour, which Weatherglass and ECharts both draw.
const HOURS = 48;
const RAIN = 61;
const PARTLY_CLOUDY = 2;

export interface Hours {
  start: string;
  temperature: number[];
  precipitation: number[];
  code: number[];
  wind_speed: number[];
  wind_direction: number[];
}

/** Series number `index`: no two have the same values. */
export function hoursOf(index: number): Hours {
  const column = (valueAt: (hour: number) => number): number[] =>
    Array.from({ length: HOURS }, (_, hour) => Math.round(valueAt(hour) * 10) / 10);
  const wave = (hour: number, period: number): number =>
    Math.sin((2 * Math.PI * hour) / period + index);
  const precipitation = column((hour) => Math.max(0, 6 * wave(hour, 31) - 3.5));
  return {
    start: '2026-04-13T09:00:00+02:00',
    temperature: column((hour) => (index % 31) - 5 + 6 * wave(hour, 24) + 2 * wave(hour, 67)),
    precipitation,
    code: precipitation.map((amount) => (amount > 0 ? RAIN : PARTLY_CLOUDY)),
    wind_speed: column((hour) => 18 + 12 * wave(hour, 19)),
    wind_direction: column((hour) => (index + hour * 7) % 360),
  };
}
