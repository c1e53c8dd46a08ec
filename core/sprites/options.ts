export { checkOptions } from '../errors/checks.ts';
