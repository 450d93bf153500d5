import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PICTURES } from '../../scripts/pictures/list.mjs';
import { listSamples } from './samples.mjs';

const ROOT = path.join(import.meta.dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((file) => path.join('docs', file)),
]
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, text: readFileSync(path.join(ROOT, file), 'utf8') }));

const withoutCode = (text) => text.replace(/```[^]*?```|`.*?`/g, '');
const linksOf = ({ file, text }) =>
  [...withoutCode(text).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, target, anchor]) => ({
    from: file,
    target: target ? path.join(path.dirname(file), target) : file,
    anchor,
  }));

/** Blocks marked `typescript` are not compiled. They are signatures, or need a package that the repository lacks. */
const samplesOf = ({ text }) => listSamples(text).filter(({ language }) => /^tsx?$/.test(language));

/**
 * Writes each sample of a page into a folder of its own, and gives their paths. A sample can import the files that its
 * page has printed before it, and the README's example as `App.tsx`.
 */
function writeSamples(page, folder) {
  const printed = new Map([['App.tsx', samplesOf(pages[0])[0].code]]);
  return samplesOf(page).map(({ file = 'sample.tsx', code }, index) => {
    const home = path.join(folder, `${page.file.replace(/\W/g, '-')}-${index + 1}`);
    printed.set(file, code);
    for (const [name, content] of printed) {
      mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
      writeFileSync(path.join(home, name), `${content}\nexport {};\n`);
    }
    return path.join(home, file);
  });
}

test('no sample declares what it does not define', () => {
  const declares = ({ code }) => /^\s*declare (const|let|var|function|class)\b/m.test(code);
  expect(pages.filter((page) => samplesOf(page).some(declares)).map(({ file }) => file)).toEqual([]);
});

test('every code sample compiles', () => {
  const cache = path.join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(path.join(cache, 'samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = pages.flatMap((page) => writeSamples(page, folder));
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: path.join(ROOT, 'tsconfig.json'), files, include: [] }),
  );
  const { stdout, status } = spawnSync(
    process.execPath,
    [path.join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', folder],
    { encoding: 'utf8' },
  );
  expect(files.length).toBeGreaterThan(20);
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test('every link leads to a file and a heading, and an index lists every page', () => {
  const anchorsOf = (file) =>
    [...(pages.find((page) => page.file === file)?.text ?? '').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const isBroken = ({ target, anchor }) =>
    !existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(pages.flatMap(linksOf).filter(isBroken)).toEqual([]);
  const indexes = pages.filter(({ file }) => path.basename(file) === 'README.md');
  const listed = indexes.flatMap(linksOf).map(({ target }) => target);
  expect(
    pages
      .slice(1)
      .map(({ file }) => file)
      .filter((file) => !listed.includes(file)),
  ).toEqual([]);
});

const pictures = readdirSync(path.join(ROOT, 'docs/images')).toSorted();

test('a page shows every picture', () => {
  const shown = pages.flatMap(linksOf).map(({ target }) => target);
  expect(pictures.filter((name) => !shown.includes(path.join('docs', 'images', name)))).toEqual([]);
});

test('the pictures are those that the script takes', () => {
  expect(pictures).toEqual(PICTURES.map(({ name }) => `${name}.png`).toSorted());
});

test('every path that the pages on internals name exists', () => {
  const internals = pages.filter(({ file }) => path.dirname(file) === path.join('docs', 'internals'));
  const text = internals.map((page) => page.text).join('\n');
  const paths = [...text.matchAll(/`((?:src|state|expressions|scripts|test)\/[\w./-]+)`/g)].map(
    ([, name]) => name,
  );
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((name) => !existsSync(path.join(ROOT, name)))).toEqual([]);
});
