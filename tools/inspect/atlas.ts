import { KinoraError } from '../../core/errors/errors.ts';
import type { Inspection, Subject } from './inspection.ts';

export async function inspect({ path }: Subject): Promise<Inspection> {
  throw new KinoraError(`${path}: this kind of file cannot be loaded yet`);
}
