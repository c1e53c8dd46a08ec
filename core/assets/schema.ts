import { KinoraError } from '../errors/errors.ts';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A zod schema, or any other that follows Standard Schema. Through this face, the core need not bundle zod for it. */
export interface Schema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** The parsed value, or an error that begins with `place` and names each field at fault. */
export async function conform<T>(schema: Schema<T>, value: unknown, place: string): Promise<T> {
  const result = await schema['~standard'].validate(value);
  if (result.issues) throw new KinoraError(`${place}: ${result.issues.map(issueText).join('; ')}`);
  return result.value;
}

function issueText(issue: SchemaIssue): string {
  const keys = (issue.path ?? []).map((step) => String(typeof step === 'object' ? step.key : step));
  return `${keys.length > 0 ? `${keys.join('.')}: ` : ''}${issue.message}${detailOf(issue)}`;
}

const DETAILS = ['expected', 'values', 'minimum', 'maximum', 'format', 'keys'];

/** With no locale loaded, zod/mini says only "Invalid input", though its issues hold the rest. */
function detailOf(issue: SchemaIssue): string {
  const key = issue.message === 'Invalid input' ? DETAILS.find((name) => name in issue) : undefined;
  return key ? ` (${key === 'keys' ? 'unknown' : key}: ${String(Reflect.get(issue, key))})` : '';
}
