// The build shortens some names wherever they stand as properties. That is safe only for those that never leave the engine.

import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { SHORTENED_NAMES } from '../tools/setup/short-names.ts';
import { GOLDEN_TICK, ROOT, SCENES } from './support/golden.ts';
import { run, scratch } from './support/scratch.ts';
import { AS_A_USER } from './support/site.ts';

const NOT_BUILT = /^(examples|golden|tools\/(bench|init\/starter))\/|\.js$/;
const CONTROLS = ['zOrder', 'fillStyle', 'tileheight', 'outbox', 'quadCount', 'touchstart'];

/** For each of these names, the members that declare it, and the places where it is something else. */
function survey(names) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(`${ROOT}tsconfig.json`, {}, ts.sys);
  const paths = fileNames.filter((path) => !NOT_BUILT.test(path.slice(ROOT.length)));
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const sources = paths.map((path) => program.getSourceFile(path));

  const exported = Object.values(options.paths)
    .flatMap(([entry]) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ROOT + entry))))
    .flatMap(
      (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations,
    );
  // Any other interface may describe an object of a library's or of the platform's.
  const implemented = sources
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap(({ types }) => [...types]))
    .flatMap((type) => checker.getTypeAtLocation(type).symbol?.declarations ?? []);
  const isInner = ({ parent }) =>
    sources.includes(parent.getSourceFile()) &&
    !parent.getSourceFile().isDeclarationFile &&
    !exported.includes(parent) &&
    (ts.isClassDeclaration(parent) || implemented.includes(parent));
  const memberOf = (type, name) => type && checker.getApparentType(checker.getNonNullableType(type)).getProperty(name);

  /** Null if the word is no property here. */
  function propertyAt(word) {
    const { parent, text } = word;
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const isKey = (parent.propertyName ?? parent.name) === word;
      return isKey ? memberOf(checker.getTypeAtLocation(parent.parent), text) : null;
    }
    if (parent.name !== word) return null;
    if (ts.isObjectLiteralExpression(parent.parent)) return memberOf(checker.getContextualType(parent.parent), text);
    return ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent)
      ? checker.getSymbolAtLocation(word)
      : null;
  }

  const [members, strays] = [new Set(), []];
  function visit(node) {
    if (names.includes(node.text)) {
      const property = ts.isIdentifier(node) ? propertyAt(node) : undefined;
      if (property?.declarations?.every(isInner)) members.add(node.text);
      else if (property !== null) strays.push([node.text, node.getSourceFile().fileName.slice(ROOT.length)]);
    }
    ts.forEachChild(node, visit);
  }
  sources.forEach(visit);
  return { members, strays };
}

const found = survey([...SHORTENED_NAMES, ...CONTROLS]);

it('each shortened name is only ever a member of an inner class, and never a string', () => {
  expect(found.strays.filter(([name]) => !CONTROLS.includes(name))).toEqual([]);
  expect(SHORTENED_NAMES.filter((name) => !found.members.has(name))).toEqual([]);
});

it.for(CONTROLS)('the check would notice %s', (name) => {
  expect(found.strays.map(([stray]) => stray)).toContain(name);
});

it('none is a word of the API', () => {
  const reports = readdirSync(`${ROOT}api`).map((file) => readFileSync(`${ROOT}api/${file}`, 'utf8'));
  const words = new Set(reports.join().match(/\w+/g));
  expect(SHORTENED_NAMES.filter((name) => words.has(name))).toEqual([]);
});

/** Every golden scene's hash and draw list at each tick, from a bundle made with these options. */
async function filmOf(options) {
  const contents = `
    import { createHash } from 'node:crypto';
    import { readFile } from 'node:fs/promises';
    import { startGame } from 'kinora';
    async function film(name, game) {
      const world = await startGame(game, { read: (path) => readFile(${JSON.stringify(`${ROOT}golden/scenes/`)} + path) });
      const digest = createHash('sha1');
      while (world.tick < ${GOLDEN_TICK}) {
        world.step();
        const { commands, quads, quadColors, vertices } = world.draw({ alpha: 0.5 });
        for (const part of [world.hash(), commands, quads, quadColors, vertices]) digest.update(part);
      }
      console.log(name, digest.digest('hex'));
    }
    ${SCENES.map((name, i) => `import game${i} from './golden/scenes/${name}.ts'; await film('${name}', game${i});`).join('\n')}`;
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: ROOT }, external: ['node:*'] });
  const { folder } = await scratch({ 'film.mjs': outputFiles[0].text });
  const { status, stdout, stderr } = await run(process.execPath, ['film.mjs'], folder);
  expect([status, stderr]).toEqual([0, '']);
  return { lines: stdout.trim().split('\n'), isShortened: !outputFiles[0].text.includes('noteChangeBelow') };
}

it('the built package plays and draws every golden scene as its source does, tick by tick', async () => {
  const built = await filmOf(AS_A_USER);
  const source = await filmOf({ ...AS_A_USER, tsconfigRaw: undefined, tsconfig: `${ROOT}tsconfig.json` });
  expect([built.isShortened, source.isShortened]).toEqual([true, false]);
  expect(built.lines).toHaveLength(SCENES.length);
  expect(built.lines).toEqual(source.lines);
});
