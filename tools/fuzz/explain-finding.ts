import { describeInput, differenceLines } from '../check/explain.ts';
import type { Hazard } from '../check/hazards.ts';
import type { Finding } from './fuzz.ts';

const MOST_INPUTS = 20;

const HEADLINES: Readonly<Record<Finding['kind'], string>> = {
  throw: 'the game threw',
  invariant: 'an invariant is broken',
  disagreement: 'two runs with the same input disagree',
  'module-state': 'a second world from the same module disagrees with the first',
};

export function explainFinding(finding: Finding, hazards: readonly Hazard[]): string[] {
  const { kind, tick, error, differences, events, eventsAtFirst, isMinimal, isRepeatable } = finding;
  const lines = [`FAILED, ${HEADLINES[kind]} at tick ${tick}`];
  if (error) lines.push(kind === 'throw' || kind === 'invariant' ? error : `Only one of them threw: ${error}`);
  if (differences.length > 0) {
    lines.push('What differs:', ...differenceLines(differences, kind === 'module-state' ? 'the first' : 'the other'));
  }
  lines.push(...causeOf(kind, hazards));
  if (events.length === 0) lines.push('It needs no input.');
  else lines.push(`The input, shrunk from ${eventsAtFirst} to ${events.length}:`);
  if (events.length > MOST_INPUTS) lines.push(`  ${events.length - MOST_INPUTS} events, and then`);
  lines.push(...events.slice(-MOST_INPUTS).map((event) => `  ${describeInput(event)}`));
  if (!isMinimal) lines.push('Shrinking reached its limit, so a shorter log may exist.');
  if (!isRepeatable) lines.push('A replay may pass, as this depends on more than the log.');
  return lines;
}

function causeOf(kind: Finding['kind'], hazards: readonly Hazard[]): string[] {
  if (kind === 'throw' || kind === 'invariant') return [];
  // Inexact maths differs between engines, but not between two runs on one.
  const hazard = hazards.find(({ call }) => call === 'Math.random' || !call.startsWith('Math.'));
  const orElse = kind === 'module-state' ? ', or else a variable outside start' : '';
  if (hazard) return [`The likely cause is ${hazard.call}, at ${hazard.place}${orElse}.`];
  return kind === 'module-state'
    ? ['The likely cause is a variable outside start, which one world leaves to the next. Move it into start.']
    : ['Look for a draw that changes state, or for chance or a clock that is read as the module loads.'];
}
