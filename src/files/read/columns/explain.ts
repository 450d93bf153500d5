import { UNIX_EPOCH_SERIAL } from '../../common/excel.ts';
import { quoted } from '../../common/messages.ts';
import type { Job, RawTable } from '../core/job.ts';
import { isDateName } from '../core/words.ts';
import type { Obstacle, Survey } from './survey.ts';

const SAMPLE_SIZE = 1000;

/** The ranges in which numbers can count to a date between about 1970 and 2064. */
const DATE_COUNTS = [
  { noun: 'spreadsheet dates', from: UNIX_EPOCH_SERIAL, to: 60_000 },
  { noun: 'seconds since 1970', from: 3e8, to: 3e9 },
  { noun: 'milliseconds since 1970', from: 3e11, to: 3e12 },
];

function describeObstacle(obstacle: Exclude<Obstacle, 'codes'>, survey: Survey, table: RawTable): string {
  const { count, firstExample, firstPosition } = survey.texts;
  switch (obstacle) {
    case 'units':
      return `they have different signs (${[...survey.numbers.units].join(' ')})`;
    case 'dotted':
      return 'those with several points may be addresses or codes';
    case 'sides':
      return 'only credits are marked (CR), so the sign of the others is not known';
    case 'dateLikeCodes':
      return 'three pairs of digits may be a code';
    case 'storedAsText':
      return 'the file stores them as text';
    case 'strays':
      if (count === 0) return 'many others do not';
      return `of others such as ${quoted(firstExample)} in row ${table.rowNumber(firstPosition)}`;
  }
}

/** What the numbers of a column may be if they are dates. */
function findDateCount(id: string, cells: unknown[], survey: Survey): string | undefined {
  if (survey.hasCompactDates) return 'dates in the order year, month, day';
  // The index of a data frame is often its dates.
  if (!isDateName(id) && id !== 'index') return undefined;
  const numbers = cells
    .slice(0, SAMPLE_SIZE)
    .filter((cell) => cell !== null)
    .map(Number);
  const fits = DATE_COUNTS.find(({ from, to }) => numbers.every((number) => number >= from && number < to));
  return numbers.length > 0 ? fits?.noun : undefined;
}

/** Says why a column did not get the type that the user may expect of it. */
export function explainType(id: string, cells: unknown[], survey: Survey, table: RawTable, job: Job): void {
  const { leader, obstacle, type } = survey;
  // Leading zeros and long ids are text by nature, which needs no word.
  if (leader.count <= leader.others || obstacle === 'codes' || type === 'date') return;
  if (obstacle) {
    const reason = describeObstacle(obstacle, survey, table);
    job.warn(
      'type',
      `Values of column "${id}" look like ${leader.type}s, but it is text because ${reason}.`,
      id,
    );
    return;
  }
  const dateCount = type === 'number' ? findDateCount(id, cells, survey) : undefined;
  if (dateCount) {
    job.warn(
      'type',
      `Column "${id}" has numbers that may be ${dateCount}. Give it the type date to read them so.`,
      id,
    );
  }
}
