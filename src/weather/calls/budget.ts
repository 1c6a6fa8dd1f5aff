import type { Clock } from '../../core/clock.ts';
import type { Log } from '../../core/log.ts';
import { DAY_MS } from '../../core/time.ts';
import type { BudgetName } from '../dataset.ts';
import { NotSentError } from './errors.ts';

const NORMALS_SHARE = 0.5;
const RETRY_AFTER_MS = 30_000;

/** Counts a call's weight, or throws a `NotSentError` if it does not fit. */
export type Spend = (budget: BudgetName, weight: number) => void;

interface Spending {
  day: number;
  all: number;
  normals: number;
  warned: Set<BudgetName>;
}

function startDay(day: number): Spending {
  return { day, all: 0, normals: 0, warned: new Set() };
}

/** Keeps the rest of Open-Meteo's daily quota for cards. Its day, like the quota's, is UTC's. */
export function createBudget(callsADay: number, clock: Clock, log: Log): Spend {
  let spent = startDay(0);

  return (budget, weight) => {
    if (budget === 'cards') return;
    const today = Math.floor(clock.now() / DAY_MS);
    if (spent.day !== today) spent = startDay(today);

    const all = spent.all + weight;
    const normals = spent.normals + (budget === 'normals' ? weight : 0);
    if (all <= callsADay && normals <= callsADay * NORMALS_SHARE) {
      spent = { ...spent, all, normals };
      return;
    }

    const message = 'WEATHERGLASS_OPEN_METEO_EXTRA_CALLS allows no more such calls today.';
    if (!spent.warned.has(budget)) log.warn({ provider: 'open-meteo', budget }, message);
    spent.warned.add(budget);
    throw new NotSentError(message, RETRY_AFTER_MS);
  };
}
