/** Gives the next number from `low` up to `high`. */
export type Random = (low?: number, high?: number) => number;

const MODULUS = 2_147_483_647;
const MULTIPLIER = 48_271;

/** A repeatable sequence (Lehmer's). Seed it with a constant: a picture must follow from its traits. */
export function seeded(seed: number): Random {
  let state = (seed * MULTIPLIER * MULTIPLIER + 1) % MODULUS;
  return (low = 0, high = 1) => {
    state = (state * MULTIPLIER) % MODULUS;
    return low + (high - low) * (state / MODULUS);
  };
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
