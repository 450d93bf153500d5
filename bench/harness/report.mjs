import { PEERS } from './contenders.mjs';
import { figure, lead, leadText, numberText } from './figures.mjs';

/** Prints a Markdown table whose columns line up. */
function printTable(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column ? ':'.padStart(width, '-') : '-'.repeat(width)));
  const padded = (row) =>
    row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column])));
  console.log(`${[head, rule, ...rows].map((row) => `| ${padded(row).join(' | ')} |`).join('\n')}\n`);
}

export function printHeat(heat) {
  const names = Object.keys(heat.runs);
  const cell = (value) => (value === 'timeout' ? `>${heat.timeout}` : numberText(value));
  console.log(
    `\n## ${heat.scenario}, ${heat.size.toLocaleString('en')} rows\n\nMedians in ms, heap in MB; runs in brackets.\n`,
  );
  printTable(
    ['', ...names.map((name) => `${name} (${heat.runs[name]})`), 'lead'],
    Object.keys(heat.samples).map((measure) => [
      measure,
      ...names.map((name) => cell(figure(heat, measure, name))),
      leadText(lead(heat, measure, PEERS)),
    ]),
  );
}

export function printTargets(checks, firstLoad) {
  console.log('## First load\n');
  printTable(
    ['', 'kB'],
    Object.entries(firstLoad).map(([name, size]) => [name, numberText(size)]),
  );
  console.log(`## Targets: ${checks.filter(({ met }) => met).length} of ${checks.length} met\n`);
  printTable(
    ['', 'wanted', 'found', ''],
    checks.map(({ target, wanted, found, met }) => [target, wanted, found, met ? 'met' : 'MISSED']),
  );
}
