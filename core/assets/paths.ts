/** Tools on Windows write backslashes, and they mean the same. */
export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** The path of a file that `file` refers to. */
export function beside(file: string, reference: string): string {
  const [from, to] = [file, reference].map(withSlashes);
  if (/^(\/|[a-z][a-z\d+.-]*:)/i.test(to)) return to;
  const steps = from.split('/').slice(0, -1);
  for (const step of to.split('/')) {
    const canLeave = steps.length > 0 && !['..', '.', ''].includes(steps[steps.length - 1]);
    if (step === '..' && canLeave) steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
