/** No package cures this, and most containers are such, so it fails no run. */
export const NO_NAMESPACES = 'a full disk is made with unshare, which needs Linux with user namespaces that may mount';

/** Says what was skipped and how to get it. With KINORA_NO_SKIPS set, any other skip fails the run. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    const strict = Boolean(process.env.KINORA_NO_SKIPS);
    const notes = skipped.map((test) => test.result().note ?? (strict ? test.fullName : null)).filter(Boolean);
    for (const note of new Set(notes)) {
      console.log(`Skipped ${notes.filter((other) => other === note).length} tests: ${note}`);
    }
    if (strict && skipped.some((test) => test.result().note !== NO_NAMESPACES)) {
      console.log('KINORA_NO_SKIPS is set, so that is a failure.');
      process.exitCode = 1;
    }
  }
}
