// `npm run test:package`: installs the package as a stranger would, into a new app outside the checkout, and builds
// and runs that app with each tool chain. Arguments pick checks by name: `npm run test:package -- next jest`.
// With `--keep`, the app stays on disk.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/entries.mjs';
import { checkEsbuild, checkWebpack } from './checks/bundlers.mjs';
import { checkGettingStarted } from './checks/getting-started.mjs';
import { checkJest } from './checks/jest.mjs';
import { checkNext } from './checks/next.mjs';
import * as packaging from './checks/packaging.mjs';
import { checkTailwind } from './checks/tailwind.mjs';
import { checkGridModules, checkHydration, checkViteBuild, checkViteDevServer } from './checks/vite.mjs';
import { HostApp, run } from './host-app.mjs';

const ON_EVERY_INSTALL = {
  types: packaging.checkTypes,
  hydration: checkHydration,
  'modules of the grid alone': checkGridModules,
};

const ON_THE_FIRST_INSTALL = {
  'publint and attw': packaging.checkManifest,
  'style sheets': packaging.checkStyleSheets,
  'README links': packaging.checkReadmeLinks,
  'source maps': packaging.checkSourceMaps,
  'released programs': packaging.checkReleasedPrograms,
  declarations: packaging.checkDeclarations,
  'Vite build': (context) => checkViteBuild(context, 'vite'),
  'Vite server': (context) => checkViteDevServer(context, 'vite'),
  'Vite 4 build': (context) => checkViteBuild(context, 'vite4'),
  'Vite 4 server': (context) => checkViteDevServer(context, 'vite4'),
  'esbuild, split': (context) => checkEsbuild(context, { splitting: true }),
  'esbuild, one script': (context) => checkEsbuild(context, { splitting: false }),
  webpack: checkWebpack,
  'Next.js': checkNext,
  Tailwind: checkTailwind,
  Jest: checkJest,
  'getting started': checkGettingStarted,
};

const REACT_18 = ['react@18.2.0', 'react-dom@18.2.0', '@types/react@18', '@types/react-dom@18'];

/** Each stage installs its packages over those of the one before. A git install has only what is committed. */
function listStages(app, tarball) {
  const { dependencies } = JSON.parse(app.read('package.json'));
  const react19 = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(
    (name) => `${name}@${dependencies[name]}`,
  );
  return [
    {
      name: 'tarball, React 19',
      packages: [tarball],
      checks: { ...ON_EVERY_INSTALL, ...ON_THE_FIRST_INSTALL },
    },
    { name: 'tarball, React 18.2', packages: REACT_18, checks: { ...ON_EVERY_INSTALL, Jest: checkJest } },
    { name: 'git, React 18.2', packages: [`git+${pathToFileURL(root)}`], checks: ON_EVERY_INSTALL },
    { name: 'git, React 19', packages: react19, checks: ON_EVERY_INSTALL },
  ];
}

async function report(title, check) {
  const start = Date.now();
  try {
    await check();
    console.log(`ok: ${title} (${Math.round((Date.now() - start) / 1000)} s)`);
  } catch (error) {
    console.error(`FAILED: ${title}\n`, error);
    process.exitCode = 1;
  }
}

const { values, positionals } = parseArgs({ options: { keep: { type: 'boolean' } }, allowPositionals: true });
const wanted = new RegExp(positionals.join('|'), 'i');
const work = realpathSync(mkdtempSync(path.join(tmpdir(), 'gridshell-package-')));
const browser = await chromium.launch(launchOptions());
try {
  const app = new HostApp(path.join(work, 'app'));
  await Promise.all([app.create(), run(`npm pack --pack-destination "${work}"`, root)]);
  const packed = readdirSync(work).find((file) => file.endsWith('.tgz'));
  const tarball = path.join(work, packed);

  const packages = [];
  for (const stage of listStages(app, tarball)) {
    packages.push(stage.packages);
    for (const [name, check] of Object.entries(stage.checks)) {
      const title = `${stage.name}: ${name}`;
      if (!wanted.test(title)) continue;
      for (const waiting of packages.splice(0)) await app.install(...waiting);
      await report(title, () => check({ app, browser, tarball }));
    }
  }
} finally {
  await browser.close();
  if (values.keep) console.log(`The app is in ${work}`);
  else rmSync(work, { recursive: true, force: true });
}
