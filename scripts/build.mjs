// Builds dist/: an ES module, a source map and a declaration file for each source file, then the other forms.
import { execSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeClientEntries } from './build/client-entries.mjs';
import { writeCommonJs } from './build/commonjs.mjs';
import { root } from './entries.mjs';
import { styleSheets } from './styles.mjs';

const dist = path.join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
execSync('npx tsc -p tsconfig.build.json', { cwd: root, stdio: 'inherit' });
await writeClientEntries(path.join(dist, 'src'));
await writeCommonJs(dist);

for (const [name, text] of Object.entries(styleSheets())) {
  const file = path.join(dist, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
