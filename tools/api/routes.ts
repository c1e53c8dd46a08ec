import { createRequestHandler } from 'kinora/node';
import { STATUSES } from '../../hosts/node/http/refusal.ts';
import { ownFile } from '../init/own-package.ts';

/** As the built handler itself lists them, when it is asked for a route, a method or a field that it does not have. */
export async function describeRoutes(): Promise<string> {
  const handle = await createRequestHandler(ownFile('dist/starter/game.ts'), { jobs: 1 });
  const ask = (method: string, path: string) => handle(new Request(`http://localhost${path}`, { method }));
  try {
    const lines = ['# HTTP\n', '## Routes\n'];
    for (const route of await listIn(await ask('GET', '/'))) {
      const methods = (await ask('OPTIONS', route)).headers.get('allow') ?? '';
      const answer = await ask(methods.split(',')[0], `${route}?-`);
      lines.push(
        `- \`${route}\`: ${methods}`,
        ...(answer.ok ? [] : await listIn(answer)).map((field) => `  - \`${field}\``),
      );
    }
    const refusals = Object.entries(STATUSES).map(([code, status]) => `- ${status} \`${code}\``);
    return [...lines, '\n## Refusals\n', ...refusals.sort(), ''].join('\n');
  } finally {
    await handle.close();
  }
}

async function listIn(refusal: Response): Promise<string[]> {
  const { error } = await refusal.json();
  const list = /There are (.*)\.$/.exec(error)?.[1];
  if (!list) throw new Error(`this refusal no longer lists what there is: ${error}`);
  return list.split(/, | and /).sort();
}
