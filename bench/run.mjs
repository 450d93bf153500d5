// The side-by-side benchmark. README.md has the flags and the method.
import { install } from '../scripts/install.mjs';

install(import.meta.dirname);
// Imported late, as it needs what was just installed.
await import('./harness/main.mjs');
