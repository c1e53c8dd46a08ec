import { explain, verdictOf } from '../check/explain.ts';
import { describeHazard } from '../check/hazards.ts';
import type { Check } from '../check/result.ts';
import { type Markup, markup } from './markup.ts';

/** One test case for each log. A log that could not be played is an error, and any other fault a failure. */
export function junitOf(game: string, checks: readonly Check[]): string {
  const errors = checks.filter(({ result }) => result.isBadInput).length;
  const failures = checks.filter(({ result }) => !result.ok).length - errors;
  const time = checks.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  const totals = markup`tests="${checks.length}" failures="${failures}" errors="${errors}" time="${time}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="kinora replay" ${totals}>
  <testsuite name="${game}" ${totals} skipped="0">${checks.map((check) => caseOf(game, check))}
  </testsuite>
</testsuites>
`.source;
}

function caseOf(game: string, { result, seconds }: Check): Markup {
  const { log, ok, error, isBadInput, warnings, hazards } = result;
  const kind = isBadInput ? 'error' : 'failure';
  const details = [...(error ? [error] : []), ...explain(result)].join('\n');
  const said = [...warnings, ...hazards.map(describeHazard)].join('\n');
  const parts = [
    !ok && markup`\n      <${kind} message="${verdictOf(result)}">${details}</${kind}>`,
    said && markup`\n      <system-err>${said}</system-err>`,
  ];
  return markup`
    <testcase name="${log}" classname="${game}" file="${log}" time="${seconds.toFixed(3)}">${parts}
    </testcase>`;
}
