import fc from "fast-check";

// Every property test is seeded. Set SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1975) });
