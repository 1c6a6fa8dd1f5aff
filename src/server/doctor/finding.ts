import { isApiError, SetupError } from '../../core/errors.ts';

/** One line of the report. What is not `ok` says its cure in `detail`. */
export interface Finding {
  name: string;
  status: 'ok' | 'warn' | 'fail';
  detail: string;
}

export type Verdict = Omit<Finding, 'name'>;

export const ok = (detail: string): Verdict => ({ status: 'ok', detail });
export const warn = (detail: string): Verdict => ({ status: 'warn', detail });
export const fail = (detail: string): Verdict => ({ status: 'fail', detail });

/** An error that is meant for people already names its cure, and holds no secret. */
export async function examine(
  name: string,
  check: () => Verdict | Promise<Verdict>,
): Promise<Finding> {
  try {
    return { name, ...(await check()) };
  } catch (error) {
    if (error instanceof SetupError || isApiError(error)) return { name, ...fail(error.message) };
    throw error;
  }
}
