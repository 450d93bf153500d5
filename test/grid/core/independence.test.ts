import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

// Features merge their props into the public types, so the core could read one without importing anything.
test('the core compiles without the types of any feature', () => {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { status, stdout } = spawnSync('npx tsc -p tsconfig.json', { cwd, encoding: 'utf8', shell: true });
  expect(stdout).toBe('');
  expect(status).toBe(0);
});
