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

// Files share their modules, and Vitest cuts off the loading of one when its file ends, so that has to finish first.
afterAll(() => vi.dynamicImportSettled());
