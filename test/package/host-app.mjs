import { execFile, exec } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../scripts/entries.mjs';
import { listSamples } from '../docs/samples.mjs';

const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', npm_config_yes: 'true' };
const NPM_FLAGS = '--no-audit --no-fund --prefer-offline';

function explain(error) {
  throw new Error(`${error.message}\n${error.stdout}`);
}

/** Runs a command line, and gives what it printed. A failure carries that output in its message. */
export function run(command, cwd) {
  return promisify(exec)(command, { cwd, env: ENVIRONMENT }).catch(explain);
}

/** The sample that a page of the manual prints as `file`. */
export function readSample(page, file) {
  const sample = listSamples(readFileSync(path.join(root, page), 'utf8')).find((each) => each.file === file);
  if (!sample) throw new Error(`${page} has no sample named ${file}.`);
  return sample.code;
}

/** A stranger's app, in a folder outside the checkout: the files of `app/`, with the package installed. */
export class HostApp {
  environment = ENVIRONMENT;

  constructor(folder) {
    this.folder = folder;
  }

  /** Copies the app with the README's example, the blotter and the released programs, and installs its tools. */
  async create() {
    const copy = (from, to) => cpSync(path.join(root, from), this.path(to), { recursive: true });
    copy('test/package/app', '.');
    copy('test/package/fixtures/released', 'released');
    copy('examples', 'examples');
    const readme = readFileSync(path.join(root, 'README.md'), 'utf8');
    this.write('App.tsx', /```tsx\r?\n([^]*?)```/.exec(readme)[1]);
    await run(`npm ci --ignore-scripts ${NPM_FLAGS}`, this.folder);
  }

  async install(...packages) {
    await run(`npm install ${NPM_FLAGS} ${packages.map((name) => `"${name}"`).join(' ')}`, this.folder);
  }

  path(...parts) {
    return path.join(this.folder, ...parts);
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file, content) {
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content);
  }

  /** Runs a script of the app with Node. */
  node(args, env) {
    const options = { cwd: this.folder, env: { ...ENVIRONMENT, ...env } };
    return promisify(execFile)(process.execPath, args, options).catch(explain);
  }

  /** Loads one of the app's tools into this process. */
  import(name) {
    return import(pathToFileURL(createRequire(this.path('package.json')).resolve(name)));
  }

  /** Compiles TypeScript and JSX for a tool that reads neither. Imports of packages are left to that tool. */
  async compile(options) {
    const { build } = await this.import('esbuild');
    await build({ absWorkingDir: this.folder, bundle: true, packages: 'external', ...options });
  }
}
