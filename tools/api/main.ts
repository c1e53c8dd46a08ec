// Writes the report of the public API to api/, from the built package. With --check, it fails if that would change it.

import { readIfThere } from '../../hosts/node/files.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { ownFile } from '../init/own-package.ts';
import { describeCommand } from './command.ts';
import { describeTypes, describeValues } from './declarations.ts';
import { describeRoutes } from './routes.ts';

const REPORTS = {
  'api/types.md': describeTypes,
  'api/values.md': describeValues,
  'api/command.md': describeCommand,
  'api/http.md': describeRoutes,
};

for (const [path, describe] of Object.entries(REPORTS)) {
  const report = await describe();
  // Git may have checked it out with CRLF.
  if (readIfThere(ownFile(path))?.toString().replaceAll('\r', '') === report) console.log(`${path} is up to date`);
  else if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run npm run api, read what it changes, and commit that.`);
    process.exitCode = 1;
  } else {
    await writeWhole(ownFile(path), report);
    console.log(`${path} is written`);
  }
}
