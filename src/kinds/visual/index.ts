import { defineUnlabelledKind } from '../moment.ts';

export const visual = defineUnlabelledKind('visual', 'scene', 'The scene alone.');
