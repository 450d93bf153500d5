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

test('every code sample compiles', () => {
  const cache = path.join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(path.join(cache, 'samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].map(([, code], index) => {
      const name = `${file.replace(/\W/g, '-')}-${index + 1}.tsx`;
      writeFileSync(path.join(folder, name), `${code}\nexport {};\n`);
      return name;
    }),
  );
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

test('every path that the architecture page names exists', () => {
  const { text } = pages.find(({ file }) => file === path.join('docs', 'architecture.md'));
  const paths = [...text.matchAll(/`((?:src|state|expressions|scripts)\/[\w./-]+)`/g)].map(
    ([, name]) => name,
  );
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((name) => !existsSync(path.join(ROOT, name)))).toEqual([]);
});
