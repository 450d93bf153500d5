import { defineConfig } from 'vitest/config';
import { sequence } from '../support/sequence.mjs';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    sequence,
    testTimeout: 600_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
