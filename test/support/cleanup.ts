import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeEach, vi } from 'vitest';
import { discardKeptBatches } from '../../src/shell/features/batch/kept-batches.ts';

// A dialog's code is compiled when it first opens, which can take longer than the default second.
configure({ asyncUtilTimeout: 20_000 });

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
});

afterEach(() => {
  cleanup();
  discardKeptBatches();
  localStorage.clear();
});

// A dialog that the last test opened may still be loading, and Vitest reports an import that it has to cut off.
afterAll(() => vi.dynamicImportSettled());
