// Type-checks the manual's samples as a user's project would: strictly, and against the built declarations.

import { dirname } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/golden.ts';

/** The samples lie nowhere on disk. They are said to lie in the package, so that `kinora` resolves by its exports. */
const FOLDER = `${ROOT}spec/manual/samples/`.replaceAll('\\', '/');
const CAST = `${dirname(FOLDER)}/cast.d.ts`;
const CORE = `${dirname(dirname(dirname(FOLDER)))}/dist/index.d.ts`;

const { options: OPTIONS } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    noImplicitOverride: true,
    verbatimModuleSyntax: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    moduleDetection: 'force',
    lib: ['ES2022', 'DOM', 'DOM.Iterable'],
    types: ['node'],
    jsx: 'react-jsx',
    checkJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
  ROOT,
);

/**
 * Takes samples of `{ path, line, language, code }`, and gives a line for each fault. A sample may use the names of
 * cast.d.ts. One that imports nothing is a fragment, and may use those of `kinora` too. One that begins with a comment
 * such as `// game.ts` is that file, for the others to import.
 */
export function compile(samples) {
  const given = givenNames();
  const files = new Map([[`${FOLDER}game.ts`, { text: "export { default } from '../cast.js';" }]]);
  samples.forEach((sample, index) => {
    const named = /^\/\/ ([\w-]+\.[jt]sx?)\n/.exec(sample.code)?.[1];
    const file = FOLDER + (named && !files.has(FOLDER + named) ? named : `${index}.${sample.language}`);
    // The imports go last, so that lines keep their numbers.
    files.set(file, { sample, text: `${sample.code}\n${importsFor(parse(file, sample.code), given)}` });
  });

  const host = ts.createCompilerHost(OPTIONS);
  const program = ts.createProgram([...files.keys(), CAST], OPTIONS, {
    ...host,
    directoryExists: (folder) => `${folder}/` === FOLDER || folder === FOLDER || host.directoryExists(folder),
    fileExists: (file) => files.has(file) || host.fileExists(file),
    getSourceFile: (file, ...rest) =>
      files.has(file) ? ts.createSourceFile(file, files.get(file).text, rest[0]) : host.getSourceFile(file, ...rest),
  });

  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const sample = files.get(file?.fileName)?.sample;
    const place = sample && `${sample.path}:${sample.line + file.getLineAndCharacterOfPosition(start).line}`;
    return `${place ?? file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  return [...faults, ...untypedCast(program)];
}

const parse = (file, text) => ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true);

/** The exports of the cast and of `kinora`, each as it must be written in an import. */
function givenNames() {
  const program = ts.createProgram([CORE, CAST], { ...OPTIONS, noLib: true, lib: undefined, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter(({ name }) => name !== 'default')
      .map((symbol) => {
        const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
        return { name: symbol.name, isValue: Boolean(flags & ts.SymbolFlags.Value) && !isTypeOnly };
      });
  return { cast: exportsOf(CAST), core: exportsOf(CORE) };
}

function importsFor(source, { cast, core }) {
  const own = source.statements.flatMap(namesBoundBy);
  const words = new Set(source.text.match(/\w+/g));
  const importOf = (names, from) => {
    const wanted = names.filter(({ name }) => words.has(name) && !own.includes(name));
    return `import { ${wanted.map(({ name, isValue }) => (isValue ? name : `type ${name}`))} } from '${from}';`;
  };
  const isFragment = !source.statements.some(ts.isImportDeclaration);
  return importOf(cast, '../cast.js') + (isFragment ? importOf(core, 'kinora') : '');
}

function namesBoundBy(node) {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesBoundBy);
  if (ts.isImportDeclaration(node))
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap(namesBoundBy);
  return node.elements ? node.elements.flatMap(namesBoundBy) : namesBoundBy(node.name);
}

/** Declaration files are not checked, so a misspelt type in the cast would quietly be `any`. */
function untypedCast(program) {
  const checker = program.getTypeChecker();
  const faults = [];
  const visit = (node) => {
    const isType = ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);
    if (
      node.kind === ts.SyntaxKind.AnyKeyword ||
      (isType && checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any)
    ) {
      faults.push(`cast.d.ts: ${node.parent.getText()} has no type`);
    }
    ts.forEachChild(node, visit);
  };
  visit(program.getSourceFile(CAST));
  return faults;
}
