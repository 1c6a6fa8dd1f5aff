import { setFlagsFromString } from 'node:v8';

/**
 * On a large machine V8 lets garbage pile up: under a flood its young generation grows to 128 MB and
 * pins as much again in reply buffers. This keeps both generations near what is in use. V8 reads
 * these two flags at each collection, so they work however the process was started.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=50');
}
