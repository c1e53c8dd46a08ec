// What some tests need of the system. Each function skips the test, with the remedy, if the thing is missing.

export async function needCairo({ skip }) {
  const isThere = await import('canvas').then(
    () => true,
    () => false,
  );
  const packages = 'libcairo2-dev libpango1.0-dev libjpeg-dev libgif-dev librsvg2-dev';
  skip(!isThere, `the Cairo canvas is not built. To add it: sudo apt-get install ${packages} && npm ci`);
}
