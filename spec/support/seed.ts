import fc from 'fast-check';

// The same cases in every run. To search further: KINORA_SEED=5 KINORA_RUNS=20000 npm test
fc.configureGlobal({
  seed: Number(process.env.KINORA_SEED ?? 1),
  numRuns: Number(process.env.KINORA_RUNS ?? 200),
});
