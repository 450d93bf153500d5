// Installs a folder's dependencies when they are missing or older than its lock file.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function install(folder) {
  const installed = modified(path.join(folder, 'node_modules/.package-lock.json'));
  const locked = modified(path.join(folder, 'package-lock.json'));
  if (installed && installed >= locked) return;
  execSync(`npm ${locked ? 'ci' : 'install'} --ignore-scripts --include=dev --no-audit --no-fund`, {
    cwd: folder,
    stdio: 'inherit',
  });
}

// The real path is compared, because the checkout may be behind a link, as /tmp is on macOS.
const script = process.argv[1];
if (existsSync(script) && realpathSync(script) === import.meta.filename)
  install(path.dirname(import.meta.dirname));
