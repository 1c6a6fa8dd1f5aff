import { SetupError } from '../../core/errors.ts';
import { findNearest } from '../../core/nearest.ts';
import { excerpt } from '../../core/text.ts';
import type { Environment } from './environment.ts';

/** One kind of value. `parse` gives `undefined` for text that is not of the kind. */
export interface ValueType<Value> {
  /** Ends the sentence "NAME must be …". */
  expected: string;
  parse(text: string): Value | undefined;
  /** Keeps a refused value out of the message. */
  secret?: boolean;
}

export interface SettingsReader {
  /** A setting's value, or `undefined` if it is unset or empty. Throws a SetupError if it is bad. */
  read<Value>(name: string, type: ValueType<Value>): Value | undefined;
  /** A warning for each `WEATHERGLASS_…` name that nothing has read. */
  unknownNames(): string[];
}

export function createSettingsReader(environment: Environment): SettingsReader {
  const known = new Set<string>();

  return {
    read(name, type) {
      known.add(name);
      const text = environment[name]?.trim();
      if (!text) return undefined;
      const value = type.parse(text);
      if (value !== undefined) return value;
      const found = type.secret ? '' : `, not "${excerpt(text)}"`;
      throw new SetupError(`${name} must be ${type.expected}${found}.`);
    },

    unknownNames() {
      return Object.keys(environment)
        .filter((name) => /^weatherglass_/i.test(name) && !known.has(name))
        .map((name) => `${name} is not a setting. Did you mean ${findNearest(name, [...known])}?`);
    },
  };
}
