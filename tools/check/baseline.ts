// Holding one picture to its baseline file.

import { rm } from 'node:fs/promises';
import { KinoraError } from '../../core/errors/errors.ts';
import { readIfThere } from '../../hosts/node/files.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { decode, difference, encode, TOLERANCE } from './pictures.ts';

const ROLES = ['expected', 'actual', 'diff'] as const;
export type Role = (typeof ROLES)[number];

export interface PictureCheck {
  readonly baseline: string;
  readonly status: 'same' | 'different' | 'missing' | 'written';
  /** What is wrong, and what to do about it. */
  readonly fault?: string;
  /** The files that were written beside the baseline to show it. */
  readonly files: Readonly<Partial<Record<Role, string>>>;
}

/** With `update`, a baseline that is still right is left alone, so that it does not show as changed. */
export async function checkPicture(png: Buffer, baseline: string, update: boolean): Promise<PictureCheck> {
  const beside = (role: Role): string => `${baseline.replace(/\.png$/i, '')}-${role}.png`;
  await Promise.all(ROLES.map((role) => rm(beside(role), { force: true }).catch(() => {})));
  const expected = readIfThere(baseline);
  const comparison = expected && (await compare(png, expected, baseline, update));
  if (comparison?.fault === null) return { baseline, status: 'same', files: {} };
  if (update) {
    await writeWhole(baseline, png);
    return { baseline, status: 'written', files: {} };
  }

  const pictures = { expected, actual: png, diff: comparison?.diff };
  const files: Partial<Record<Role, string>> = {};
  for (const role of ROLES) {
    const picture = pictures[role];
    if (!picture) continue;
    await writeWhole(beside(role), picture);
    files[role] = beside(role);
  }
  const fault = comparison
    ? `differs from ${baseline}: ${comparison.fault}. See ${files.diff}`
    : `has no baseline at ${baseline}. Look at ${files.actual}`;
  return { baseline, status: comparison ? 'different' : 'missing', fault, files };
}

async function compare(
  png: Buffer,
  file: Buffer,
  name: string,
  mayBeDamaged: boolean,
): Promise<{ fault: string | null; diff?: Buffer } | null> {
  if (png.equals(file)) return { fault: null };
  const expected = await decode(file).catch(() => null);
  if (!expected && mayBeDamaged) return null;
  if (!expected)
    throw new KinoraError(`${name}: this baseline is no picture. Restore it, or write it anew with an update.`);
  // Where the sizes differ, all of it stays red.
  const data = new Uint8ClampedArray(expected.data.length).map((_, at) => (at % 4 === 0 || at % 4 === 3 ? 255 : 0));
  const fault = difference(await decode(png), expected, TOLERANCE, data);
  return fault === null ? { fault } : { fault, diff: await encode({ ...expected, data }) };
}
