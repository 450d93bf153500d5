import { readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.mjs';

const FOLDER = path.join(import.meta.dirname, '../scenarios');
const FLAGS = ['scenarios', 'rows', 'only', 'cases', 'runs', 'timeout', 'out', 'profile', 'report'];

/** Each file in scenarios/ is one, named after the file. The yardstick runs first. */
async function loadScenarios() {
  const names = readdirSync(FOLDER).map((file) => path.basename(file, '.mjs'));
  names.sort((a, b) => Number(b === 'core') - Number(a === 'core'));
  const load = async (name) => ({ name, ...(await import(`../scenarios/${name}.mjs`)).default });
  return Promise.all(names.map(load));
}

function chosen(flag, given, known) {
  const names = given?.split(',');
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`--${flag} has no "${unknown}". Choose from ${known.join(', ')}.`);
  return names;
}

function count(flag, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above zero, not "${text}".`);
  return Number(text);
}

/** The command line as heats: a scenario at one size, with its cases and the number of runs for each contender. */
export async function readOptions() {
  const flags = parseArgs({
    options: Object.fromEntries(FLAGS.map((name) => [name, { type: 'string' }])),
  }).values;
  const scenarios = await loadScenarios();
  const names = chosen(
    'scenarios',
    flags.scenarios,
    scenarios.map(({ name }) => name),
  );
  const only = chosen('only', flags.only, Object.keys(CONTENDERS));
  const cases = chosen('cases', flags.cases, [
    ...new Set(scenarios.flatMap((scenario) => Object.keys(scenario.cases))),
  ]);
  const sizes = flags.rows?.split(',').map((text) => count('rows', text));

  const heatOf = (scenario, size) => {
    const usual = (scenario.heats.find(({ rows }) => rows === size) ?? scenario.heats[0]).runs;
    const runsOf = (name) => (flags.runs ? count('runs', flags.runs) : (usual[name] ?? 1));
    const runs = Object.fromEntries((only ?? Object.keys(usual)).map((name) => [name, runsOf(name)]));
    return {
      scenario,
      size,
      runs,
      cases: Object.keys(scenario.cases).filter((name) => cases?.includes(name) ?? true),
    };
  };
  const heats = scenarios
    .filter(({ name }) => names?.includes(name) ?? true)
    .flatMap((scenario) =>
      (sizes ?? scenario.heats.map(({ rows }) => rows)).map((size) => heatOf(scenario, size)),
    )
    .filter((heat) => heat.cases.length);
  return {
    heats,
    timeout: count('timeout', flags.timeout ?? '20') * 1000,
    out: flags.out ?? path.join(import.meta.dirname, '../results.json'),
    profile: flags.profile,
    report: flags.report,
  };
}
