// A result in words, which the terminal, the JUnit file and the report share.

import type { LoggedEvent } from '../../core/replay/log.ts';
import { type Difference, describeDifference } from './differences.ts';
import type { CheckResult, Circumstances } from './result.ts';

const MOST_DIFFERENCES = 10;
const LONGEST_INPUT = 120;

export function verdictOf({ ok, faults, isUpdated, ticks, verifiedTicks, hash, frames }: CheckResult): string {
  if (!ok) return `FAILED, ${faults.join(', and ')}`;
  const work = isUpdated ? `updated, ${ticks} ticks` : `ok, ${verifiedTicks} of ${ticks} ticks verified`;
  const pictures = frames.length === 0 ? '' : `, ${frames.length} ${frames.length === 1 ? 'frame' : 'frames'}`;
  return `${work}${pictures}, hash ${hash}`;
}

/** Why it failed, beyond the verdict and the error. */
export function explain({ against, circumstances, frames, hazards, divergedAt }: CheckResult): string[] {
  const lines: string[] = [];
  if (against) {
    const { game, tick, differences, unlisted, error } = against;
    lines.push(error ? `${game} threw: ${error}` : `What differs at tick ${tick}:`);
    lines.push(...differenceLines(differences, game, unlisted));
  }
  if (circumstances) lines.push(...inputLines(circumstances));
  if (circumstances && divergedAt !== undefined) {
    lines.push(...changeLines(circumstances));
    if (hazards.length > 0) lines.push(`The likely cause is ${hazards[0].call}, at ${hazards[0].place}.`);
    else if (!against) lines.push('To see which node differs, add --against and a build that passes.');
  }
  for (const { tick, fault } of frames) {
    if (fault) lines.push(`The frame at tick ${tick} ${fault}, and if it is right, replay with --update.`);
  }
  return lines;
}

export function differenceLines(differences: readonly Difference[], otherName: string, unlisted = 0): string[] {
  const more = unlisted + Math.max(0, differences.length - MOST_DIFFERENCES);
  const lines = differences.slice(0, MOST_DIFFERENCES).map((each) => `  ${describeDifference(each, otherName)}`);
  return more > 0 ? [...lines, `  and ${more} more`] : lines;
}

export function describeInput({ tick, type, ...fields }: LoggedEvent): string {
  const text = [type, ...Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`)].join(' ');
  return `tick ${tick}: ${text.length > LONGEST_INPUT ? `${text.slice(0, LONGEST_INPUT)}…` : text}`;
}

function inputLines({ tick, inputs }: Circumstances): string[] {
  if (inputs.length === 0) return [`There is no input up to tick ${tick}.`];
  return [`The last inputs up to tick ${tick}:`, ...inputs.map((input) => `  ${describeInput(input)}`)];
}

function changeLines({ changedAssets, engine: { recorded, now } }: Circumstances): string[] {
  const assets = changedAssets?.length
    ? `These assets have changed: ${changedAssets.join(', ')}.`
    : 'No asset has changed.';
  const engine =
    recorded === now
      ? `The engine version is the same, ${now}.`
      : `The engine version has changed, from ${recorded} to ${now}.`;
  return [
    changedAssets ? assets : 'The log does not say which assets it was made with.',
    recorded ? engine : `The log does not say which engine version made it. This is ${now}.`,
  ];
}
