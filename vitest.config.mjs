import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.mjs';
import { launchOptions } from './scripts/chromium.mjs';
import { stylesPlugin } from './scripts/styles.mjs';
import { getFrameworkCss } from './test/host/support/frameworks.mjs';
import { sequence } from './test/support/sequence.mjs';

// A file's name picks where it runs: *.test.ts in Node, *.test.tsx in jsdom, *.browser.tsx in Chromium,
// and *.e2e.ts in Node, driving the workbench in Chromium. *.touch.tsx gets a Chromium of its own, because a page that
// has once emulated a touch screen never hovers again.
const project = (name, test, vite) => ({ extends: true, ...vite, test: { name, ...test } });

function browserProject(name, groupOrder) {
  const files = `test/**/*.${name}.tsx`;
  return project(
    name,
    {
      include: [files],
      setupFiles: ['test/support/browser-setup.ts'],
      sequence: { groupOrder },
      testTimeout: 30_000,
      // Focus and the clipboard belong to one page at a time.
      fileParallelism: false,
      isolate: false,
      browser: {
        enabled: true,
        headless: true,
        commands: { getFrameworkCss },
        screenshotFailures: false,
        viewport: { width: 1280, height: 720 },
        provider: playwright({
          launchOptions: launchOptions(),
          contextOptions: { locale: 'en-US', permissions: ['clipboard-read', 'clipboard-write'] },
        }),
        instances: [{ browser: 'chromium' }],
      },
    },
    // Finding a dependency in mid-run would reload the page, so all source is scanned first.
    {
      optimizeDeps: {
        entries: ['src/index.ts', 'src/files/index.ts', files],
        include: [
          'react-dom/client',
          'react-dom/server',
          'react/jsx-dev-runtime',
          '@testing-library/react',
          'axe-core',
          'fast-check',
        ],
      },
    },
  );
}

export default defineConfig({
  plugins: [stylesPlugin()],
  resolve: { alias: aliases },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    sequence,
    // Many tests give their rows only the fields that they look at.
    onConsoleLog: (text) => !text.startsWith('gridshell: No row has the field'),
    expect: { poll: { timeout: 10_000, interval: 15 } },
    projects: [
      project('node', {
        include: ['test/**/*.test.ts'],
        exclude: ['**/node_modules/**', 'test/servers/**'],
        isolate: false,
        sequence: { groupOrder: 0 },
      }),
      project('jsdom', {
        include: ['test/**/*.test.tsx'],
        environment: 'jsdom',
        setupFiles: ['test/support/preload.ts', 'test/support/cleanup.ts'],
        isolate: false,
        sequence: { groupOrder: 1 },
      }),
      browserProject('browser', 2),
      browserProject('touch', 3),
      project('e2e', {
        include: ['test/**/*.e2e.ts'],
        globalSetup: ['test/support/workbench-server.ts'],
        testTimeout: 120_000,
        sequence: { groupOrder: 4 },
      }),
    ],
  },
});
