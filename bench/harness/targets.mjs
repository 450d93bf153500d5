import { PEERS } from './contenders.mjs';
import { figure, lead, leadText, numberText } from './figures.mjs';

const MILLION = 1_000_000;
const SORTS = ['sortFloat', 'sortText', 'sortTwo'];
const TICKS = ['tickSorted', 'tickGrouped'];
const OPERATIONS = ['mount', ...SORTS, 'filter', 'group', 'pivot', ...TICKS, 'scroll busy'];

/** How many times better than the faster peer, at a million rows. */
const LEADS = {
  mount: 8,
  sortFloat: 15,
  sortText: 15,
  sortTwo: 15,
  filter: 2,
  group: 5,
  tickSorted: 50,
  tickGrouped: 25,
  'scroll busy': 3,
  heap: 3,
};
const ENGINE_LEAD = 3;
const LONGEST_FREEZE = 100;
const SHELL_OVERHEAD = 1.3;
const TENFOLD_GROWTH = 12;
const FIRST_LOAD = { grid: 70, shell: 170 };

/** Each check is `{ target, wanted, found, met }`, in a list that is empty when the run lacks the figures. */
function atLeast(target, wanted, found) {
  return found
    ? [{ target, wanted: `${wanted}x or more`, found: leadText(found), met: found.ratio >= wanted }]
    : [];
}

function atMost(target, wanted, value, unit) {
  return value === undefined
    ? []
    : [{ target, wanted: `${wanted}${unit} or less`, found: numberText(value) + unit, met: value <= wanted }];
}

const quotient = (a, b) => (Number.isFinite(a / b) ? a / b : undefined);

/** The least lead over the peers among these measures. */
function noSlower(heat, measures) {
  const leads = measures
    .map((measure) => ({ measure, ...lead(heat, measure, PEERS) }))
    .filter(({ ratio }) => ratio !== undefined);
  const [least] = leads.toSorted((a, b) => a.ratio - b.ratio);
  return least ? atLeast(`${heat.scenario}, ${heat.size} rows: least lead (${least.measure})`, 1, least) : [];
}

/** The worst sample of all, not a median. */
function longestFreeze(heats, name) {
  const freezes = heats.flatMap(({ scenario, samples }) =>
    Object.keys(samples)
      .filter((measure) => measure.endsWith(' freeze'))
      .flatMap((measure) =>
        (samples[measure][name] ?? []).map((ms) => ({ ms, where: `${scenario} ${measure}` })),
      ),
  );
  const [worst] = freezes.toSorted((a, b) => b.ms - a.ms);
  return worst ? atMost(`${name}: longest freeze (${worst.where})`, LONGEST_FREEZE, worst.ms, ' ms') : [];
}

function failures({ scenario, size, samples }) {
  return Object.entries(samples).flatMap(([measure, by]) =>
    [...(by.grid ?? []), ...(by.shell ?? [])]
      .filter((sample) => ['timeout', 'error', 'no'].includes(sample))
      .map((found) => ({
        target: `${scenario}, ${size} rows: ${measure}`,
        wanted: 'right rows',
        found,
        met: false,
      })),
  );
}

/** The project's speed targets, and those that scenarios bring, as far as these results cover them. */
export function checkTargets({ heats, firstLoad }, scenarios) {
  const [large, tenth] = [MILLION, MILLION / 10].map((size) =>
    heats.find((heat) => heat.scenario === 'core' && heat.size === size),
  );
  const ours = (measure) => figure(large, measure, 'grid');
  const timings = (heat) =>
    Object.keys(heat.samples).filter((measure) => !/(freeze|cpu|heap)$/.test(measure));
  const ownChecks = (heat) =>
    scenarios.find(({ name }) => name === heat.scenario)?.targets?.((...key) => figure(heat, ...key)) ?? [];
  return [
    ...Object.entries(LEADS).flatMap(([measure, wanted]) =>
      atLeast(`${measure}: lead over the faster peer`, wanted, lead(large, measure, PEERS)),
    ),
    ...[...SORTS, 'group', ...TICKS].flatMap((measure) =>
      atLeast(`${measure}: lead over Perspective`, ENGINE_LEAD, lead(large, measure, ['perspective'])),
    ),
    ...['grid', 'shell'].flatMap((name) => longestFreeze(heats, name)),
    ...heats.flatMap((heat) => noSlower(heat, timings(heat))),
    ...OPERATIONS.flatMap((measure) =>
      atMost(
        `${measure}: shell over grid`,
        SHELL_OVERHEAD,
        quotient(figure(large, measure, 'shell'), ours(measure)),
        'x',
      ),
    ),
    ...[...OPERATIONS, 'heap'].flatMap((measure) =>
      atMost(
        `${measure}: 1M rows over 100k`,
        TENFOLD_GROWTH,
        quotient(ours(measure), figure(tenth, measure, 'grid')),
        'x',
      ),
    ),
    ...Object.entries(FIRST_LOAD).flatMap(([name, wanted]) =>
      atMost(`${name}: first load`, wanted, firstLoad[name], ' kB'),
    ),
    ...heats.flatMap(ownChecks),
    ...heats.flatMap(failures),
  ];
}
