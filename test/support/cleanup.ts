import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';

// A dialog's code is compiled when it first opens, which can take longer than the default second.
configure({ asyncUtilTimeout: 20_000 });

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
});

afterEach(() => {
  cleanup();
  localStorage.clear();
});

// As long as `expect.poll` waits. The default of a second is too short for a lazy import on a busy machine.
configure({ asyncUtilTimeout: 10_000 });
