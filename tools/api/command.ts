import type { Argument, Command, Option } from 'commander';
import { createProgram } from '../cli/program.ts';
import { Exit } from '../cli/report.ts';

/** Without the help's words, which are free to change. */
export function describeCommand(): string {
  const program = createProgram();
  const verbs = [...program.commands].sort((a, b) => (a.name() < b.name() ? -1 : 1));
  return [
    '# The command\n',
    ...Object.entries(Exit).map(([name, status]) => `- Exit status ${status}: ${name}`),
    ...flagsOf(program),
    ...verbs.flatMap((verb) => [
      `\n## kinora ${[verb.name(), ...verb.registeredArguments.map(usageOf)].join(' ')}\n`,
      ...flagsOf(verb),
    ]),
    '',
  ].join('\n');
}

function usageOf(argument: Argument): string {
  const name = argument.name() + (argument.variadic ? '...' : '');
  return argument.required ? name : `[${name}]`;
}

function flagsOf({ options }: Command): string[] {
  return options.map(describeFlag).sort();
}

function describeFlag({ flags, mandatory, argChoices, defaultValue }: Option): string {
  const facts = [
    mandatory && 'required',
    argChoices?.join(' or '),
    defaultValue !== undefined && `${JSON.stringify(defaultValue)} by default`,
  ];
  return [`- \`${flags}\``, ...facts.filter(Boolean)].join(', ');
}
