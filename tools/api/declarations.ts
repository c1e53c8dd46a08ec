import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import manifest from '../../package.json' with { type: 'json' };
import { ownFile } from '../init/own-package.ts';

const ENTRY_POINTS = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'string' ? [] : [{ name: `kinora${path.slice(1)}`, file: basename(target.default) }],
);

/** Apart from the declarations, which cannot tell a class from the type of its instances. */
export async function describeValues(): Promise<string> {
  const sections = ENTRY_POINTS.map(async ({ name }) => {
    const values = Object.keys(await import(name));
    return `## ${name}\n\n${values.map((value) => `- ${value}\n`).join('')}`;
  });
  return `# What each entry point exports at run time\n\n${(await Promise.all(sections)).join('\n')}`;
}

/** API Extractor takes one entry point. It is given one with a namespace for each, so a shared type is listed once. */
export async function describeTypes(): Promise<string> {
  // Inside the package, where the declarations' imports are found.
  await mkdir(ownFile('out'), { recursive: true });
  const folder = await mkdtemp(ownFile('out/api-'));
  try {
    const lines = ENTRY_POINTS.map(
      ({ name, file }) => `export * as ${name.replace(/\W/g, '_')} from '../../dist/${file}';`,
    );
    await writeFile(join(folder, 'all.d.ts'), lines.join('\n'));
    if (!Extractor.invoke(configIn(folder), { localBuild: true }).succeeded) throw new Error('API Extractor failed');
    return steady(await readFile(join(folder, 'all.api.md'), 'utf8'));
  } finally {
    await rm(folder, { recursive: true });
  }
}

/**
 * Without what is no part of the API: which members have comments, the suffixes that keep equal names apart, and the
 * order of exports and of inferred constants, which follows the bundler's chunks and the compiler's caches.
 */
function steady(report: string): string {
  return report
    .replace(/^ *\/\/ (@public|@public \(undocumented\)|\(undocumented\)|\(No @packageDocumentation.*)\n/gm, '')
    .replace(/(?<=[a-z])_\d\b|\$\d+\b/g, '')
    .replace(/\b(\w+) as \1\b/g, '$1')
    .replace(/(?<=^ {4}export \{\n)[^}]*(?=\n {4}\})/gm, (list) => sorted(list.replaceAll(',', '')).join(',\n'))
    .replace(/^( +)readonly \w+: -?\d+;(\n\1readonly \w+: -?\d+;)+/gm, (list) => sorted(list).join('\n'));
}

function sorted(lines: string): string[] {
  return lines.split('\n').sort();
}

function configIn(folder: string): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const compilerOptions = { target: 'ES2022', module: 'ESNext', moduleResolution: 'Bundler', types: ['node'] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: ownFile('package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, 'all.d.ts'),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: ['all.d.ts'] } },
      apiReport: {
        enabled: true,
        reportFileName: 'all',
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}
