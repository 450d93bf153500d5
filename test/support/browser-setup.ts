import 'gridshell/index.css';
import { afterEach } from 'vitest';
import { discardKeptBatches } from '../../src/shell/features/batch/kept-batches.ts';
import { unmountAll } from './mount.tsx';

document.body.style.margin = '0';

afterEach(() => {
  unmountAll();
  discardKeptBatches();
  localStorage.clear();
});
