// A page has no script, and its policy allows no style attribute. So a label's class tells the
// style sheet about how many ems it needs, and the style sheet sizes it to the room there is.

const STEPS = [3, 4, 5, 6, 8, 10, 12, 14, 17, 21, 26, 32, 40];

export const FIT_CSS = STEPS.map((ems) => `& .wg${ems} { --n: ${ems} }`).join('');

export function fitClass(ems: number): string {
  return `wg${STEPS.find((step) => step >= ems) ?? STEPS.at(-1)}`;
}
