// Open-Meteo's archive and its earlier forecasts.
const DAY = 86_400_000;
const LEADS = [1, 2, 3, 4, 5, 6, 7];

/** Up to 2020 the years alternate 3 K round `normalHigh`. Since then it has been `anomaly` warmer. */
function highAt({ time }, { normalHigh = () => 10, anomaly = 3 }) {
  const noon = new Date(time + DAY / 2);
  const year = noon.getUTCFullYear();
  return normalHigh(noon) + (year > 2020 ? anomaly : year % 2 ? 3 : -3);
}

/** An earlier forecast was half a degree a day off, too warm and too cold by turns. */
function earlierRuns(lead) {
  const known = (value, { horizon = 7 }) => (lead <= horizon ? value : null);
  const temperature = ({ hour }, behaviour) => known(10 + (hour % 2 ? lead : -lead) / 2, behaviour);
  const precipitation = ({ hour }, behaviour) => known(hour === 9 ? 2 + lead : 0, behaviour);
  return [
    [`temperature_2m_previous_day${lead}`, { unit: '°C', value: temperature }],
    [`precipitation_previous_day${lead}`, { unit: 'mm', value: precipitation }],
  ];
}

export const variables = {
  archive: {
    daily: {
      temperature_2m_max: { unit: '°C', value: highAt },
      temperature_2m_min: { unit: '°C', value: (step, behaviour) => highAt(step, behaviour) - 8 },
      precipitation_sum: { unit: 'mm', value: ({ day }) => (day < -400 ? 2 : 1) },
    },
  },
  'previous-runs': {
    hourly: {
      temperature_2m: { unit: '°C', value: () => 10 },
      precipitation: { unit: 'mm', value: ({ hour }) => (hour === 15 ? 2 : 0) },
      ...Object.fromEntries(LEADS.flatMap(earlierRuns)),
    },
  },
};
