import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';
import { discardKeptBatches } from '../../src/shell/features/batch/kept-batches.ts';

// On a busy machine, a dialog's first render can take longer than the default second.
configure({ asyncUtilTimeout: 20_000 });

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
});

afterEach(() => {
  cleanup();
  discardKeptBatches();
  localStorage.clear();
});
