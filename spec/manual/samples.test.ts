import * as core from 'kinora';
import * as physics from 'kinora/physics';
import { beforeAll, describe, expect, it } from 'vitest';
import { PAGES, pageAt, parsePage } from '../support/manual.ts';
import { CLI, run } from '../support/scratch.ts';
import { compile } from './compile.ts';

const COMPILED = ['ts', 'tsx', 'js'];
/** `text` is for output and diagrams. */
const OTHERS = ['html', 'json', 'sh', 'yaml', 'text'];

const LOOKS_LIKE_CODE = /^\s*((import|export|const|let|await|class|function) .*[;{]|[\w.]+\(.*\);)(\s*\/\/.*)?$/m;
const ESCAPES = /@ts-(ignore|nocheck|expect-error)|(:|\bas|<) ?any\b/;

const BLOCKS = PAGES.flatMap(({ blocks }) => blocks);
const placeOf = ({ path, line }) => `${path}:${line}`;
const inLanguage = (name) => BLOCKS.filter(({ language }) => language === name);

/** Why a block would escape the compiler, or null. */
function evasionOf({ language, code }) {
  if (COMPILED.includes(language)) return ESCAPES.test(code) ? 'it switches type checks off' : null;
  if (!OTHERS.includes(language)) return `its language must be one of ${[...COMPILED, ...OTHERS].join(', ')}`;
  const outsideScripts = code.replace(/<script type="module">.*?<\/script>/gs, '');
  return LOOKS_LIKE_CODE.test(outsideScripts) ? 'it holds code, so mark it ts, tsx or js' : null;
}

function samplesOf(block) {
  if (COMPILED.includes(block.language)) return [block];
  return [...block.code.matchAll(/(?<=<script type="module">).*?(?=<\/script>)/gs)].map(({ 0: code, index }) => {
    const line = block.line + block.code.slice(0, index).split('\n').length - 1;
    return { ...block, language: 'js', line, code };
  });
}

/** What the tables of docs/cocos2d.md call their objects, beside the cast. */
const RECEIVERS = `import type { Action, Listener, Touch } from 'kinora';
  import { mount } from 'kinora/browser';
  declare const node: Node, sprite: Sprite, action: Action, listener: Listener, touch: Touch, button: Button;
  declare const view: ScrollView, body: PhysicsBody, physicsScene: PhysicsScene;`.replaceAll('\n', '');

/** The second column of each table of names, as one sample whose lines are those of the page. */
function namesOf({ path, anchors, rows }) {
  const sections = anchors.slice(anchors.indexOf('names'), anchors.indexOf('deliberate-differences'));
  const importAll = (module, from) => `import { ${Object.keys(module)} } from '${from}';`;
  const lines = [importAll(core, 'kinora') + importAll(physics, 'kinora/physics') + RECEIVERS];
  for (const { line, cells } of rows.filter(({ section }) => sections.includes(section))) {
    let receiver = '';
    const names = cells[1].map((name) => {
      if (name.startsWith('.')) return receiver + name;
      receiver = name.replace(/\.\w+$/, '');
      return name;
    });
    lines[line - 1] = names.length > 0 ? `void [${names}];` : 'thisRowNamesNothing;';
  }
  return { path, line: 1, language: 'ts', code: lines.join('\n') };
}

describe('every block of the manual', () => {
  it('says its language, and hides nothing from the compiler', () => {
    expect(BLOCKS.filter(evasionOf).map((block) => `${placeOf(block)}: ${evasionOf(block)}`)).toEqual([]);
  });

  it.for([
    '```\nworld.stop();\n```',
    '```typescript\nworld.stop();\n```',
    '```ts ignore\nworld.stop();\n```',
    '```text\nworld.stop();\n```',
    '```html\n<script>\n  world.stop();\n</script>\n```',
    '    world.stop();',
    '- a list\n\n  > ~~~\n  > world.stop();\n  > ~~~',
    '```ts\n// @ts-nocheck\n```',
    '```ts\n(world as any).stop();\n```',
  ])('the check would notice %j', (text) => expect(parsePage('x.md', text).blocks.filter(evasionOf)).toHaveLength(1));
});

describe('the code samples', () => {
  // These go into the same program, which takes many seconds to make.
  const PLANTED = {
    'a wrong member of the cast': ['ts', 'world.step();\nworld.stop();', "Property 'stop' does not exist"],
    'a name that nobody declares': ['ts', '\nghost.x = 1;', "Cannot find name 'ghost'"],
    'a null that is not handled': ['ts', '\nhero.parent.x = 1;', "possibly 'null'"],
    'a member that the package hides': ['ts', '\nworld.outbox;', "Property 'outbox' does not exist"],
    'a missing import beside others': ['ts', "import { Scene } from 'kinora';\nnew Sprite();", "name 'Sprite'"],
    'a wrong type in JavaScript': ['js', "\nhero.x = 'left';", "'string' is not assignable"],
    'a wrong type in a page': ['html', '<script type="module">\nhero.x = true;</script>', "'boolean' is not"],
  };
  const NAMES = namesOf(pageAt('docs/cocos2d.md'));
  const WRONG_NAMES = namesOf(
    parsePage('wrong names', '## Names\n|A|B|\n|-|-|\n|a|`node.x`, `.z`|\n|b|`Sprite3D`|\n## Deliberate differences'),
  );
  let faults = [];
  beforeAll(() => {
    const planted = Object.entries(PLANTED).flatMap(
      ([name, [language, code]]) => parsePage(name, `# Title\n\n~~~${language}\n${code}\n~~~`).blocks,
    );
    faults = compile([...[...BLOCKS, ...planted].flatMap(samplesOf), NAMES, WRONG_NAMES]);
  });

  it('compile against the built declarations, as do the names in the tables from Cocos2d', () => {
    const planted = [...Object.keys(PLANTED), WRONG_NAMES.path];
    expect(NAMES.code.match(/^void /gm).length).toBeGreaterThan(80);
    expect(faults.filter((fault) => !planted.includes(fault.split(':')[0]))).toEqual([]);
  });

  it('the check would notice a name or a member in those tables that there is not', () => {
    expect(faults.filter((fault) => fault.startsWith(WRONG_NAMES.path))).toEqual([
      expect.stringContaining(":4: Property 'z' does not exist"),
      expect.stringContaining(":5: Cannot find name 'Sprite3D'"),
    ]);
  });

  it.for(Object.keys(PLANTED))('the check would notice %s, and give its line', (name) => {
    expect(faults.find((fault) => fault.startsWith(`${name}:5: `))).toContain(PLANTED[name][2]);
  });
});

it('the JSON samples parse, whole or line by line', () => {
  const parses = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  const broken = inLanguage('json').filter(({ code }) => !parses(code) && !code.trim().split('\n').every(parses));
  expect(broken.map(placeOf)).toEqual([]);
});

it('the shell samples use only commands and options that there are', async () => {
  const calls = [...inLanguage('sh'), ...inLanguage('yaml')].flatMap((block) =>
    [...block.code.matchAll(/^[^#\n]*?(?:\bkinora|cli\.js) ([a-z]+)([^#&|\n]*)/gm)].map(([, command, rest]) => ({
      block,
      command,
      words: [`kinora ${command}`, ...(rest.match(/(?<= )--[\w-]+/g) ?? [])],
    })),
  );
  const help = {};
  for (const { command } of calls) help[command] ??= (await run(process.execPath, [CLI, command, '--help'])).stdout;
  const unknown = calls.flatMap(({ block, command, words }) =>
    words.filter((word) => !help[command].includes(` ${word} `)).map((word) => `${placeOf(block)}: ${word}`),
  );
  expect(Object.keys(help)).toEqual(expect.arrayContaining(['dev', 'render', 'replay']));
  expect(unknown).toEqual([]);
});
