import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support/golden.ts';

/** The core's subjects, lowest first. Each may import only those before it. */
const CORE_LAYERS =
  'errors math draw state poses time actions scene input world sprites assets formats images atlas polygons shapes compositing text particles tilemap projection cameras transitions effects sound ui physics game replay'.split(
    ' ',
  );

const PURE_LIBRARIES = [
  'zod/mini',
  '@rgrove/parse-xml',
  'base64-js',
  'jpeg-js',
  'fflate',
  'plist',
  'earcut',
  'planck',
  'bidi-js',
  'fontkit',
  'linebreak',
  'unicode-properties',
  'unicode-segmenter/grapheme',
  'fzstd',
  '@exodus/bytes/(encoding-lite|single-byte|multi-byte).js',
  'fastest-levenshtein',
];

/** What each folder may import, beside itself. */
const MAY_IMPORT = {
  core: new RegExp(`^(${PURE_LIBRARIES.join('|')})$`),
  'renderer-canvas2d': /^core\/draw\//,
  'renderer-node-canvas': /^(core\/draw\/|renderer-canvas2d\/|@napi-rs\/canvas$)/,
  'renderer-webgpu': /^(core\/draw\/|wgpu-matrix$)/,
  'hosts/common': /^core\//,
  'hosts/browser': /^(core\/|hosts\/common\/|renderer-(canvas2d|webgpu)\/index\.ts$)/,
  'hosts/node': /^(core\/|hosts\/common\/|renderer-node-canvas\/|node:|esbuild$|signal-exit$|workerpool$)/,
  tools: /^(?!spec\/)/,
  examples: /^(kinora(\/[\w-]+)?|zod\/mini|react|react-dom\/client)$/,
  golden: /^kinora(\/physics)?$/,
};

const EXACT_MATH = 'abs ceil clz32 floor fround imul max min round sign sqrt trunc PI LN2 SQRT2'.split(' ');
const BANNED_NAMES =
  /^(Date|Intl|performance|crypto|console|globalThis|window|document|navigator|process|Buffer|require|eval|fetch|setTimeout|setInterval|queueMicrotask|WeakRef|FinalizationRegistry)$/;

function parse(path, text = readFileSync(ROOT + path, 'utf8')) {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(source);
  const imports = nodes.flatMap((node) => {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isDynamic ? node.arguments[0] : node.moduleSpecifier;
    if (!specifier || !ts.isStringLiteral(specifier)) return [];
    const to = specifier.text.startsWith('.') ? posix.join(posix.dirname(path), specifier.text) : specifier.text;
    return [{ from: path, to, isType: Boolean(node.isTypeOnly || node.importClause?.isTypeOnly) }];
  });
  return { path, source, nodes, imports };
}

const filesIn = (folder) =>
  readdirSync(ROOT + folder, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !/^golden.assets|node_modules/.test(`${folder}/${file}`))
    .map((file) => parse(`${folder}/${file.replaceAll('\\', '/')}`));

const FILES = Object.fromEntries(Object.keys(MAY_IMPORT).map((folder) => [folder, filesIn(folder)]));
const importsOf = (files) => files.flatMap(({ imports }) => imports);

function inexactIn({ path, nodes }) {
  const isBanned = (node) => {
    const { parent } = node;
    if (node.kind === ts.SyntaxKind.AsteriskAsteriskToken || node.kind === ts.SyntaxKind.AsteriskAsteriskEqualsToken) {
      return true;
    }
    if (!ts.isIdentifier(node)) return false;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node)
      return /^(toLocale|localeCompare)/.test(node.text);
    if (node.text === 'Math') return !EXACT_MATH.includes(parent.name?.text);
    return BANNED_NAMES.test(node.text);
  };
  return nodes.filter(isBanned).map((node) => `${path}: ${node.parent.getText()}`);
}

function sharedStateIn({ path, source, nodes }) {
  const atTop = source.statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => {
    const isConst = declarationList.flags & ts.NodeFlags.Const;
    return declarationList.declarations.filter(
      ({ initializer }) => !isConst || initializer?.kind === ts.SyntaxKind.NewExpression,
    );
  });
  const statics = nodes.filter((node) => ts.isPropertyDeclaration(node) && /^static (?!readonly)/.test(node.getText()));
  return [...atTop, ...statics].map((node) => `${path}: ${node.getText()}`);
}

describe('imports', () => {
  it.for(Object.keys(MAY_IMPORT))('of %s keep to what it may import', (folder) => {
    const strays = importsOf(FILES[folder]).filter(
      ({ to }) => !to.startsWith(`${folder}/`) && !MAY_IMPORT[folder].test(to),
    );
    expect(FILES[folder].length).toBeGreaterThan(0);
    expect(strays).toEqual([]);
  });

  // Types are erased, and callbacks must be able to name `Node` and `World`, so this and the next look at values.
  it('in the core only go down its layers', () => {
    const layerOf = (path) => CORE_LAYERS.indexOf(path.split('/')[1]);
    const inner = FILES.core.filter(({ path }) => path !== 'core/index.ts');
    expect(inner.filter(({ path }) => layerOf(path) < 0).map(({ path }) => path)).toEqual([]);
    const upward = importsOf(inner).filter(({ from, to, isType }) => !isType && layerOf(to) > layerOf(from));
    expect(upward).toEqual([]);
  });

  it('form no cycle', () => {
    const edges = importsOf(Object.values(FILES).flat()).filter(({ isType }) => !isType);
    const cycles = [];
    const done = new Set();
    const follow = (path, trail) => {
      if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
      if (trail.includes(path) || done.has(path)) return;
      for (const { from, to } of edges) if (from === path) follow(to, [...trail, path]);
      done.add(path);
    };
    for (const { from } of edges) follow(from, []);
    expect(cycles).toEqual([]);
  });

  it('of planck are all in its adapter', () => {
    const importers = importsOf(FILES.core).filter(({ to }) => to.includes('planck'));
    expect(new Set(importers.map(({ from }) => posix.dirname(from)))).toEqual(new Set(['core/physics/solver']));
    expect(readFileSync(`${ROOT}dist/physics.d.ts`, 'utf8')).not.toContain('planck');
  });

  it('keep Node from its subclasses, and World from features', () => {
    const importsFrom = (path) => FILES.core.find((file) => file.path === path).imports.map(({ to }) => to);
    expect(importsFrom('core/scene/node.ts').filter((to) => /sprites|scene\/(layer|scene)\.ts/.test(to))).toEqual([]);
    expect(
      importsFrom('core/world/world.ts').filter(
        (to) => !/^core\/(errors|math|draw|state|time|scene|input|world)\//.test(to),
      ),
    ).toEqual([]);
  });
});

describe('determinism', () => {
  it('the core, the examples and the golden games call nothing inexact and nothing of the platform', () => {
    const games = FILES.examples.filter(({ path }) => !path.startsWith('examples/embedding/'));
    expect([...FILES.core, ...games, ...FILES.golden].flatMap(inexactIn)).toEqual([]);
  });

  it('the core has no module-level state', () => {
    expect(FILES.core.flatMap(sharedStateIn)).toEqual([]);
  });

  it.for([
    'Math.sin(1)',
    'const { pow } = Math',
    '2 ** x',
    'x **= 2',
    'Date.now()',
    'a.localeCompare(b)',
    'Math.random()',
  ])('the check would notice %s', (code) => expect(inexactIn(parse('x.ts', code))).toHaveLength(1));

  it.for(['let count = 0', 'const cache = new Map()', 'class A { static count = 0 }'])(
    'the check would notice %s',
    (code) => expect(sharedStateIn(parse('x.ts', code))).toHaveLength(1),
  );
});
