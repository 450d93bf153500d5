// Checks the structure of the source, type imports included. The first argument names another project folder.
import path from 'node:path';
import { listFiles, readImports } from './imports/graph.mjs';
import {
  checkFeatures,
  checkFolderCircles,
  checkLayers,
  checkNameClashes,
  layerOf,
} from './imports/rules.mjs';

const root = process.argv[2] ?? path.dirname(import.meta.dirname);
const files = listFiles(root);
const sources = files.filter((file) => /\.tsx?$/.test(file) && layerOf(file));
const imports = sources.flatMap((file) => readImports(root, file));

const faults = [
  ...checkNameClashes(files),
  ...checkLayers(imports),
  ...checkFeatures(imports),
  ...checkFolderCircles(imports),
];

for (const fault of faults) console.error(fault);
console.log(`Checked ${imports.length} imports in ${sources.length} files: ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
