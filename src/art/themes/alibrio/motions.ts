import { group } from '../../../core/svg.ts';
import type { Child } from '../../../core/svg.ts';
import type { Motion } from '../../theme.ts';

/** A curtain repeats itself at this height, so a fall by just so much loops unseen. */
export const CURTAIN_PERIOD = 12;

type Movement = Omit<Motion, 'name'>;

function toAndFro(seconds: number, declaration: string): Movement {
  return { keyframes: `to{${declaration}}`, timing: `${seconds}s ease-in-out alternate` };
}

function steadily(seconds: number, transform: string): Movement {
  return { keyframes: `to{transform:${transform}}`, timing: `${seconds}s linear` };
}

/** Fades in, passes through its place in the still, and fades out. `phase` is a part of the loop. */
function passing(seconds: number, [x, y]: [number, number], phase: number): Movement {
  const start = `0%{transform:translate(${-x}px,${-y}px);opacity:0}`;
  const end = `to{transform:translate(${x}px,${y}px);opacity:0}`;
  return {
    keyframes: `${start}12%,88%{opacity:1}${end}`,
    timing: `${seconds}s linear ${-seconds * phase}s`,
  };
}

const MOVEMENTS = {
  drift: toAndFro(7, 'transform:translate(2px)'),
  lag: toAndFro(9, 'transform:translate(-3px)'),
  roll: toAndFro(12, 'transform:translate(24px)'),
  sway: toAndFro(3, 'transform:skewX(-7deg)'),
  twinkle: toAndFro(3, 'opacity:.3'),
  // Every sun looks the same after a quarter turn.
  turn: steadily(24, 'rotate(90deg)'),
  pour: steadily(0.6, `translate(0,${CURTAIN_PERIOD}px)`),
  sift: steadily(3, `translate(0,${CURTAIN_PERIOD}px)`),
  drop: passing(2, [-0.7, 2.5], 0.5),
  dropNext: passing(2, [-0.7, 2.5], 0.25),
  float: toAndFro(2.4, 'transform:translate(-.6px,1.4px)'),
  floatNext: toAndFro(3, 'transform:translate(.6px,1.4px)'),
  gust: toAndFro(1.6, 'transform:translate(2px)'),
  flash: { keyframes: '0%,70%,90%,to{opacity:1}84%{opacity:.15}', timing: '4s linear' },
} satisfies Record<string, Movement>;

export type MotionName = keyof typeof MOVEMENTS;

export const MOTIONS: readonly Motion[] = Object.entries(MOVEMENTS).map(([name, movement]) => ({
  name,
  ...movement,
}));

export function moving(name: MotionName, ...children: Child[]): string {
  return group({ class: name }, ...children);
}
