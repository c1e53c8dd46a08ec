// Writes core/physics/solver/planck.js: the parts of planck that are used, with the core's exact maths in place of the
// platform's. The package, the tests and the tools all import that one file, and no global is touched.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** @param {string} path */
const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const EXPORTS = {
  Settings: 'Settings',
  Vec2: 'common/Vec2',
  World: 'dynamics/World',
  Joint: 'dynamics/Joint',
  RevoluteJoint: 'dynamics/joint/RevoluteJoint',
  WeldJoint: 'dynamics/joint/WeldJoint',
  ChainShape: 'collision/shape/ChainShape',
  CircleShape: 'collision/shape/CircleShape',
  PolygonShape: 'collision/shape/PolygonShape',
};

/** Each registers itself for two kinds of shape. */
const COLLIDERS = ['Circle', 'CirclePolygon', 'Polygon', 'EdgeCircle', 'EdgePolygon'];

const licence = readFileSync(at('node_modules/planck/LICENSE.txt'), 'utf8').trim();

await build({
  stdin: {
    contents: [
      ...Object.entries(EXPORTS).map(([name, path]) => `export { ${name} } from './${path}';`),
      ...COLLIDERS.map((kinds) => `import './collision/shape/Collide${kinds}';`),
      // As data too, because Vite's build drops even legal comments unless it is told not to.
      `import { Settings } from './Settings'; Settings.licence = ${JSON.stringify(licence)};`,
    ].join('\n'),
    resolveDir: at('node_modules/planck/src'),
  },
  absWorkingDir: at('.'),
  outfile: at('core/physics/solver/planck.js'),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  drop: ['console'],
  // Its package.json would have the colliders dropped, and its source expects fields to be assigned, not defined.
  ignoreAnnotations: true,
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  banner: {
    js: [
      `/*! ${licence} */`,
      "import { atan2 as exactAtan2 } from '../../math/inverse-trigonometry.ts';",
      "import { cos as exactCos, sin as exactSin } from '../../math/trigonometry.ts';",
      'const zero = () => 0;',
    ].join('\n'),
  },
  define: {
    'Math.sin': 'exactSin',
    'Math.cos': 'exactCos',
    'Math.atan2': 'exactAtan2',
    // These two serve only its statistics and its demos.
    'Math.random': 'zero',
    'Date.now': 'zero',
    ASSERT: 'false',
    CONSTRUCTOR_FACTORY: 'false',
  },
});
