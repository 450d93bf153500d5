// `npm run test:browsers`. To run one browser: `npm run test:browsers -- -t Firefox`.
import { defineConfig } from 'vitest/config';
import { install } from '../../scripts/install.mjs';
import { sequence } from '../support/sequence.mjs';

install(import.meta.dirname);

export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['*.steps.mjs'],
    globalSetup: ['serve.mjs'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    sequence,
  },
});
