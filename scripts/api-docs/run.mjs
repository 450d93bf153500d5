// Writes docs/api from the doc comments, the definitions of AdaptableQL's functions and the default strings.
// With --check it writes nothing, and fails if a page is out of date.
// Either way it fails if a public type or member has no doc comment.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runnerImport } from 'vite';
import { ENTRIES, root } from '../entries.mjs';
import { install } from '../install.mjs';
import { writeFunctionsPage } from './functions.mjs';
import { writePages } from './pages.mjs';
import { writeStringsPage } from './strings.mjs';

install(import.meta.dirname);
const { readInterface } = await import('./read.mjs');

const folder = path.join(root, 'docs/api');
const entries = readInterface(root, ENTRIES);

/** A member such as `kind: 'call'` says all that there is to say. */
const isTag = ({ forms }) => /^\w+: '\w+'$/.test(forms[0]);

const undocumented = entries
  .flatMap((entry) => [entry, ...entry.members])
  .filter((each) => !each.description && !each.deprecated && !isTag(each));
const faults = new Set(
  undocumented.map(({ file, line, name }) => `${file}:${line}: ${name} has no doc comment.`),
);

const load = async (file) => (await runnerImport(path.join(root, file))).module;
const pages = writePages(entries);
pages.set('functions.md', await writeFunctionsPage(load));
pages.set('strings.md', await writeStringsPage(entries, load));

const isCheck = process.argv.includes('--check');
if (!isCheck) mkdirSync(folder, { recursive: true });
for (const [name, text] of pages) {
  const file = path.join(folder, name);
  if (!isCheck) writeFileSync(file, text);
  const isCurrent = existsSync(file) && readFileSync(file, 'utf8') === text;
  if (!isCurrent) faults.add(`docs/api/${name} is out of date. Run: npm run docs:api`);
}

for (const fault of faults) console.error(fault);
console.log(`Read ${entries.length} public names: ${faults.size} faults.`);
process.exitCode = faults.size > 0 ? 1 : 0;
