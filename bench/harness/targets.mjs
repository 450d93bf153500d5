import { PEERS } from './contenders.mjs';
import { figure, lead, leadText, numberText } from './figures.mjs';

const MILLION = 1_000_000;
const SORTS = ['sortFloat', 'sortText', 'sortTwo'];
const TICKS = ['tickSorted', 'tickGrouped'];
const OPERATIONS = ['mount', ...SORTS, 'filter', 'group', 'pivot', ...TICKS, 'scroll busy'];

/** How many times better than the faster peer, at a million rows. */
const LEADS = {
  mount: 12,
  sortFloat: 30,
  sortText: 30,
  sortTwo: 30,
  filter: 3,
  group: 12,
  tickSorted: 70,
  tickGrouped: 100,
  'scroll busy': 4,
  'sortText cpu': 4,
  heap: 6,
};
const ACCENTED_LEAD = 4;
const FREEZE_LEAD = 100;
const ENGINE_LEAD = 3;
const SHELL_OVERHEAD = 1.5;
const TENFOLD_GROWTH = 12;
const WIDE_PASTE = 1.5;
const FIRST_LOAD = { grid: 75, shell: 190 };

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

/** The longest of a contender's median freezes in a heat. */
function longestFreeze(heat, name) {
  const measures = Object.keys(heat.samples).filter((measure) => measure.endsWith(' freeze'));
  return Math.max(...measures.map((measure) => figure(heat, measure, name)).filter(Number.isFinite));
}

function freezeLead(heat) {
  if (!heat) return undefined;
  const theirs = Math.min(...PEERS.map((name) => longestFreeze(heat, name)).filter(Number.isFinite));
  const ratio = quotient(theirs, longestFreeze(heat, 'grid'));
  return ratio && { ratio };
}

/** How many times each figure of a contender grows with ten times the rows. */
function growth(large, tenth, name, sizes) {
  const measures = Object.keys(large?.samples ?? {}).filter((measure) => !/(freeze|middle)$/.test(measure));
  return measures.flatMap((measure) =>
    atMost(
      `${measure}: ${sizes}`,
      TENFOLD_GROWTH,
      quotient(figure(large, measure, name), figure(tenth, measure, name)),
      'x',
    ),
  );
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
  const find = (scenario, size) => heats.find((heat) => heat.scenario === scenario && heat.size === size);
  const large = find('core', MILLION);
  const [narrowPaste, widePaste] = [25_000, 250].map((size) => figure(find('paste', size), 'paste', 'shell'));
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
    ...[...SORTS, 'group', 'pivot', 'scroll busy'].flatMap((measure) =>
      atLeast(`${measure}: lead over VTable`, 1, lead(large, measure, ['vtable'])),
    ),
    ...atLeast(
      'sortAccented cpu: lead over the faster peer',
      ACCENTED_LEAD,
      lead(find('awkward', MILLION), 'sortAccented cpu', PEERS),
    ),
    ...atLeast('longest freeze: lead over the better peer', FREEZE_LEAD, freezeLead(large)),
    ...atMost('paste: 1,000 columns over 10', WIDE_PASTE, quotient(widePaste, narrowPaste), 'x'),
    ...heats.flatMap((heat) => noSlower(heat, timings(heat))),
    ...OPERATIONS.flatMap((measure) =>
      atMost(
        `${measure}: shell over grid`,
        SHELL_OVERHEAD,
        quotient(figure(large, measure, 'shell'), ours(measure)),
        'x',
      ),
    ),
    ...growth(large, find('core', MILLION / 10), 'grid', '1M rows over 100k'),
    ...growth(find('scale', 10 * MILLION), find('scale', MILLION), 'shell', '10M rows over 1M'),
    ...Object.entries(FIRST_LOAD).flatMap(([name, wanted]) =>
      atMost(`${name}: first load`, wanted, firstLoad[name], ' kB'),
    ),
    ...heats.flatMap(ownChecks),
    ...heats.flatMap(failures),
  ];
}
