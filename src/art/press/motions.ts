import { type Child, group } from '../../core/svg.ts';
import type { Motion } from '../theme.ts';

/** Falling things repeat at this distance, so a loop that moves them by it has no jump. */
export const FALL_PERIOD = 170;

type Loop = Omit<Motion, 'name'>;

/** Goes to one side of the still, then the other. */
function swing(seconds: number, there: string, back: string): Loop {
  return {
    keyframes: `0%{transform:${there}}to{transform:${back}}`,
    timing: `${seconds}s ease-in-out -${seconds / 2}s alternate`,
  };
}

function sway(seconds: number, x: number, y = 0): Loop {
  return swing(seconds, `translate(${x}px,${y}px)`, `translate(${-x}px,${-y}px)`);
}

function fall(seconds: number): Loop {
  return { keyframes: `to{transform:translateY(${FALL_PERIOD}px)}`, timing: `${seconds}s linear` };
}

/** Comes out of a cloud and fades. Two of these, half a round apart, make a steady flow. */
function spill(seconds: number, distance: number, phase: number): Loop {
  return {
    keyframes: `0%,to{opacity:0}20%,75%{opacity:1}to{transform:translateY(${distance}px)}`,
    timing: `${seconds}s linear -${seconds * phase}s`,
  };
}

const LOOPS = {
  drift: sway(13, 12),
  counterdrift: sway(17, -22),
  gust: sway(2.6, 22, -2),
  swell: sway(4.4, 9, 1.5),
  backwash: sway(3.6, -13, 2.5),
  bob: sway(2.2, 1, 4),
  rock: swing(3.6, 'rotate(-1deg)', 'rotate(1deg)'),
  pitch: swing(2.4, 'rotate(-2.4deg)', 'rotate(2.4deg)'),
  twist: swing(2.8, 'skewX(-3deg)', 'skewX(3deg)'),
  turn: swing(14, 'rotate(-7deg)', 'rotate(7deg)'),
  pour: fall(0.9),
  sprinkle: fall(2.6),
  settle: fall(7),
  spill: spill(1.2, 130, 0.25),
  'spill-late': spill(1.2, 130, 0.75),
  flurry: spill(4, 80, 0.25),
  'flurry-late': spill(4, 80, 0.75),
  sweep: { keyframes: '50%{transform:scaleX(.35);opacity:.5}', timing: '9s ease-in-out' },
  twinkle: { keyframes: '50%{opacity:.35}', timing: '5s ease-in-out' },
  flash: { keyframes: '0%,45%,88%,to{opacity:1}70%,85%{opacity:.15}', timing: '5s linear' },
  'icon-drift': sway(4, 1.2),
  'icon-bob': sway(1.3, -0.3, -1.2),
} satisfies Record<string, Loop>;

export type MotionName = keyof typeof LOOPS;

export const MOTIONS: readonly Motion[] = Object.entries(LOOPS).map(([name, loop]) => ({
  name,
  ...loop,
}));

/** Turning and scaling are about the origin, so place a figure after setting it moving. */
export function animate(name: MotionName, ...children: Child[]): string {
  return group({ class: name }, children);
}
