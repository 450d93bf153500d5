import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const script = path.join(import.meta.dirname, '../../scripts/check-imports.mjs');

function check(files) {
  const root = mkdtempSync(path.join(tmpdir(), 'gridshell-imports-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  return spawnSync(process.execPath, [script, root], { encoding: 'utf8' });
}

test('a feature may import the core, and another feature by its index', () => {
  const { status } = check({
    'src/grid/features/a/index.ts': "import '../../core/data.ts'; import '../b/index.ts';",
  });
  expect(status).toBe(0);
});

test('each kind of fault is named, in type imports and dynamic imports too', () => {
  const { status, stderr } = check({
    'src/grid/core/header.ts': "import type { Sort } from '../features/sorting/index.ts';",
    'src/grid/features/a/index.ts': "export type B = import('../b/index.ts').B;",
    'src/grid/features/b/index.ts': "export * from '../a/inner.ts';",
    'src/shell/core/rows.ts': "export const load = () => import('../../engine/lazy/rows.ts');",
    'src/engine/source.ts': "import { flushSync } from 'react-dom/client';",
    'src/shell/core/Conditions.tsx': '',
    'src/shell/core/conditions.ts': '',
  });
  expect(status).toBe(1);
  expect(stderr).toContain('core/ and ui/ name no feature');
  expect(stderr).toContain('src/grid/features/a is in a circle of folders');
  expect(stderr).toContain("src/grid/features/a/inner.ts, past the feature's index");
  expect(stderr).toContain('imports src/engine/lazy/rows.ts, but src/shell may import');
  expect(stderr).toContain('imports react-dom, which src/engine may not use');
  expect(stderr).toContain('are one name on macOS and Windows');
});
