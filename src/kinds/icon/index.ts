import { defineUnlabelledKind } from '../moment.ts';

export const icon = defineUnlabelledKind(
  'icon',
  'icon',
  'The weather’s emblem on a clear background.',
);
