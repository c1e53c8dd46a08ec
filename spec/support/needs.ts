// What some tests need of the system. Each function skips the test, with the remedy, if the thing is missing.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export async function needCairo({ skip }) {
  const isThere = await import('canvas').then(
    () => true,
    () => false,
  );
  const packages = 'libcairo2-dev libpango1.0-dev libjpeg-dev libgif-dev librsvg2-dev';
  skip(!isThere, `the Cairo canvas is not built. To add it: sudo apt-get install ${packages} && npm ci`);
}

function needProgram({ skip }, variable, names) {
  const onPath = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const path = (variable && process.env[variable]) ?? onPath.find(existsSync);
  const otherwise = variable ? `, or set ${variable}` : '';
  skip(!path, `${names[0]} is not on the PATH. To add it: sudo apt-get install ${names[0]}${otherwise}`);
  return path;
}

export const needChromium = (context) =>
  needProgram(context, 'KINORA_CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);

export const needFfmpeg = (context) => needProgram(context, undefined, ['ffmpeg']);

export const needFirefox = (context) => needProgram(context, 'KINORA_FIREFOX', ['firefox-esr', 'firefox']);

export const needRedis = (context) => needProgram(context, 'KINORA_REDIS_SERVER', ['redis-server']);
