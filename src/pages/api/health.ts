export { ALL } from '../health.ts';
