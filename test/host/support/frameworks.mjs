// Compiles the real CSS frameworks in Node, for the browser tests.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const read = (name) => readFileSync(require.resolve(name), 'utf8');

/** The utility classes that the tests put on our elements. */
const UTILITIES = ['p-6', 'border-b-4', 'bg-black', 'text-black', 'dark:text-white'];

const FRAMEWORKS = {
  async 'Tailwind 3'() {
    const tailwind = require('tailwindcss-3')({ darkMode: 'class', content: [{ raw: UTILITIES.join(' ') }] });
    const input = '@tailwind base; @tailwind utilities;';
    const { css } = await require('postcss')([tailwind]).process(input, { from: undefined });
    return css;
  },
  async 'Tailwind 4'() {
    const compiler = await require('tailwindcss').compile(read('tailwindcss/index.css'));
    return compiler.build(UTILITIES);
  },
  'Bootstrap 5': () => read('bootstrap/dist/css/bootstrap.css').replace(/\/\*# sourceMappingURL.*/, ''),
};

/** A browser command that gives a framework's style sheet. */
export const getFrameworkCss = (_context, name) => FRAMEWORKS[name]();
