import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    // CI has a fixed seed, so that its result depends on the commit alone.
    sequence: { shuffle: true, ...(process.env.CI && { seed: 1 }) },
    testTimeout: 600_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
