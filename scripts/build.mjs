// Builds dist/: one JavaScript and one declaration file for each source file, and the style sheets.
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundleStyles } from './styles.mjs';

const root = path.dirname(import.meta.dirname);
rmSync(path.join(root, 'dist'), { recursive: true, force: true });
execSync('npx tsc -p tsconfig.build.json', { cwd: root, stdio: 'inherit' });
writeFileSync(path.join(root, 'dist/index.css'), bundleStyles());
writeFileSync(path.join(root, 'dist/grid.css'), bundleStyles('grid'));
