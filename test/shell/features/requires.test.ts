import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FEATURES } from '../../../src/shell/features/index.ts';

const ROOT = new URL('../../../src/shell/features/', import.meta.url);
const IDS = new Set(FEATURES.map(({ id }) => id));

function importedFeatures(id) {
  const folder = new URL(`${id}/`, ROOT);
  const files = readdirSync(folder).filter((name) => /\.tsx?$/.test(name));
  const source = files.map((name) => readFileSync(new URL(name, folder), 'utf8')).join('\n');
  const folders = [...source.matchAll(/'\.\.\/([a-z-]+)\/index\.ts'/g)].map((match) => match[1]);
  return new Set(folders.filter((name) => IDS.has(name)));
}

test.each(FEATURES)('$id requires each feature that it imports', ({ id, requires = [] }) => {
  expect(new Set(requires.map((feature) => feature.id))).toEqual(importedFeatures(id));
});
