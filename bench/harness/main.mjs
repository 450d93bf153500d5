import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import { CONTENDERS } from './contenders.mjs';
import { firstLoad } from './first-load.mjs';
import { runHeat } from './heat.mjs';
import { readOptions } from './options.mjs';
import { printHeat, printTargets } from './report.mjs';
import { checkTargets } from './targets.mjs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

async function race(options) {
  const results = {
    date: new Date().toISOString(),
    machine: { cpu: os.cpus()[0].model, cores: os.cpus().length, node: process.version },
    versions: readJson(new URL('../package.json', import.meta.url)).dependencies,
    firstLoad: {},
    heats: [],
  };
  for (const name of new Set(options.heats.flatMap(({ runs }) => Object.keys(runs)))) {
    if (CONTENDERS[name].role !== 'engine') results.firstLoad[name] = await firstLoad(name);
  }
  for (const heat of options.heats) {
    results.heats.push(await runHeat(heat, options));
    writeFileSync(options.out, JSON.stringify(results, null, 1));
    printHeat(results.heats.at(-1));
  }
  return results;
}

const options = await readOptions();
const results = options.report ? readJson(options.report) : await race(options);
if (options.report) results.heats.forEach(printHeat);
printTargets(
  checkTargets(
    results,
    options.heats.map(({ scenario }) => scenario),
  ),
  results.firstLoad,
);
