import 'gridshell/index.css';
import { afterEach } from 'vitest';
import { unmountAll } from './mount.tsx';

document.body.style.margin = '0';

afterEach(() => {
  unmountAll();
  localStorage.clear();
});
