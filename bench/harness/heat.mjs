import { mkdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundlePage } from './bundle.mjs';
import { CONTENDERS } from './contenders.mjs';
import { serve } from './server.mjs';
import { Tab, Timeout } from './tab.mjs';

const ROWS_PER_FILE = 1_000_000;

const supports = (name, { needs = [] }) => needs.every((need) => CONTENDERS[name].can.includes(need));

/** The rows as JSON, by URL. */
function toRowFiles(rows) {
  const files = {};
  for (let start = 0; start < rows.length; start += ROWS_PER_FILE) {
    files[`/rows-${start}.json`] = Buffer.from(JSON.stringify(rows.slice(start, start + ROWS_PER_FILE)));
  }
  return files;
}

/**
 * Mounts the rows in a fresh browser and takes cases off `todo`. It stops at a failure, which leaves the page in no known
 * state, so the caller starts another for the rest.
 */
async function runInBrowser({ origin, timeout, input, todo, record, profileAs }) {
  const tab = await Tab.open(origin, timeout);
  const watched = (name, work) => (profileAs ? tab.profile(profileAs(name), work) : work());
  let current = 'mount';
  try {
    for (const url of input.rowUrls) await tab.call('loadRows', url);
    tab.paints = await tab.call('load', input.setup);
    const before = await tab.heap();
    record('mount', await watched('mount', () => tab.time({ mount: true, expect: input.first })));
    record('heap', (await tab.heap()) - before);
    while (todo.length) {
      const { name, measure, setsUp } = todo.shift();
      current = name;
      if (!setsUp) await tab.call('arrange', { view: {}, expect: input.first });
      await watched(name, () =>
        measure(tab, (value, aspect) => record(aspect ? `${name} ${aspect}` : name, value)),
      );
    }
  } catch (error) {
    console.error(`  ${current}: ${error.message.split('\n')[0]}`);
    if (error.timed) record(current, error instanceof Timeout ? 'timeout' : 'error');
    else record(`${current}, before or after`, 'error');
    if (current === 'mount') todo.length = 0;
  } finally {
    await tab.browser.close();
  }
  return tab.browser.version();
}

/** Runs one scenario at one size. Gives all samples, as `samples[measure][contender]`. */
export async function runHeat({ scenario, size, runs, cases }, { timeout, profile }) {
  const rows = await scenario.rows(size);
  const rowFiles = toRowFiles(rows);
  const input = { setup: scenario.setup ?? {}, first: scenario.first(rows), rowUrls: Object.keys(rowFiles) };
  const names = Object.keys(runs).filter((name) => supports(name, scenario));
  const planned = cases
    .filter((id) => names.some((name) => supports(name, scenario.cases[id])))
    .map((id) => ({ ...scenario.cases[id], name: id, measure: scenario.cases[id].plan(rows) }));
  const pages = {};
  const samples = {};
  let browser;
  if (profile) mkdirSync(profile, { recursive: true });

  // Interleaved, so that a drift in the machine's speed hits all contenders alike.
  for (let run = 1; run <= Math.max(...Object.values(runs)); run++) {
    for (const name of names.filter((each) => run <= runs[each])) {
      const start = Date.now();
      pages[name] ??= await bundlePage(name, {
        adapter: scenario.adapters?.[name],
        readable: Boolean(profile),
      });
      const server = await serve({ ...pages[name], ...rowFiles });
      const record = (measure, value) => ((samples[measure] ??= {})[name] ??= []).push(value);
      const profileAs =
        profile && ((id) => path.join(profile, `${scenario.name}-${size}-${name}-${id}.cpuprofile`));
      const todo = planned.filter((each) => supports(name, each));
      try {
        do browser = await runInBrowser({ origin: server.origin, timeout, input, todo, record, profileAs });
        while (todo.length);
      } finally {
        server.close();
      }
      const seconds = Math.round((Date.now() - start) / 1000);
      console.error(
        `${scenario.name}, ${size} rows, ${name}, run ${run}: ${seconds} s, load ${os.loadavg()[0].toFixed(1)}`,
      );
    }
  }
  return {
    scenario: scenario.name,
    size,
    timeout,
    browser,
    runs: Object.fromEntries(names.map((name) => [name, runs[name]])),
    samples,
  };
}
