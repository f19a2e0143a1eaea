import fc from "fast-check";

fc.configureGlobal({ seed: 1997, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
