// Finds a browser for the tests and the benchmark: CHROME_PATH, an installed Chrome or Chromium, else one from npm.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { findProgram } from './programs.mjs';

/** Chrome, Chromium, or Edge, which every Windows has. */
export const CHROMIUM = {
  names: [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome',
    'microsoft-edge',
  ],
  mac: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`),
  windows: [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ],
};
const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map(
  (name) => `--disable-${name}`,
);

/** The package holds a Linux build with the libraries and fonts that it needs. Later versions need Node 22. */
function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH to it.');
  }
  const home = path.join(import.meta.dirname, '../node_modules/.cache/chromium');
  const executablePath = path.join(home, 'chromium');
  if (!existsSync(executablePath)) {
    mkdirSync(home, { recursive: true });
    writeFileSync(path.join(home, 'package.json'), '{}');
    execSync('npm install --no-audit --no-fund @sparticuz/chromium@147.0.0', { cwd: home, stdio: 'inherit' });
    const unpack = (name) =>
      brotliDecompressSync(readFileSync(path.join(home, 'node_modules/@sparticuz/chromium/bin', name)));
    for (const name of ['al2023', 'swiftshader', 'fonts'])
      execFileSync('tar', ['-x', '-C', home], { input: unpack(`${name}.tar.br`) });
    writeFileSync(
      path.join(home, 'fonts.conf'),
      `<fontconfig><dir>${home}/fonts</dir><cachedir>${home}/font-cache</cachedir></fontconfig>`,
    );
    writeFileSync(executablePath, unpack('chromium.br'), { mode: 0o755 });
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: path.join(home, 'lib'), FONTCONFIG_PATH: home },
  };
}

/** Options for Playwright's `chromium.launch`. Scrollbars stay visible, as they are for users. */
export function launchOptions() {
  const executablePath = process.env.CHROME_PATH ?? findProgram(CHROMIUM);
  return {
    ...(executablePath ? { executablePath } : fromNpm()),
    args: [...QUIET, '--no-first-run'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}
