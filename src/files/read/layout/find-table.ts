// Finds the table among the first rows of a sheet. The rows are cut into blocks wherever one starts a table that the rows
// above it do not belong to. The block with the most in it is the table, and the others are titles, details or other tables.
import { hasOnlyYears, isAllText, isHeader, scoreNames } from './header.ts';
import {
  compareToProfile,
  haveSameCells,
  isValueKind,
  profileRows,
  type Profile,
  type ShapedRow,
} from './rows.ts';

/** Consecutive rows that belong together. */
export interface Block {
  header?: ShapedRow;
  body: ShapedRow[];
  profile: Profile;
  /** How sure it is that the first row names the columns: 1 where nothing shows it, and up to 4. */
  confidence: number;
  /** The number of the row at which another block starts, if one does. */
  nextStart?: number;
}

const ROWS_TO_PROFILE = 30;
/** Further down than this, words alone do not make a row a header. */
const MAX_UNSURE_PREAMBLE = 3;
/** A header with no rows counts as if it had a few, since it is more likely the table than the details above it are. */
const EMPTY_TABLE_WEIGHT = 4;

/** The rows after `index`, up to the next gap. */
function rowsBelow(rows: ShapedRow[], index: number): ShapedRow[] {
  const below = rows.slice(index + 1, index + 1 + ROWS_TO_PROFILE);
  const gap = below.findIndex((row, position) => position > 0 && row.isAfterGap);
  return gap < 0 ? below : below.slice(0, gap);
}

/** Whether the row has a value of the right kind in a column of values, and nothing out of place. */
function isDataOf(row: ShapedRow, profile: Profile): boolean {
  const { matches, conflicts } = compareToProfile(row, profile);
  const hasStrayDate = row.kinds.some((kind, column) => kind === 'date' && profile.kinds[column] !== 'date');
  const isWideEnough = row.cells.length >= profile.width || row.filled >= profile.filled;
  return matches > 0 && conflicts === 0 && !hasStrayDate && isWideEnough && row.filled > 1;
}

/** Whether a row starts a table that the rows `above` it in its block are no part of. */
function startsTable(row: ShapedRow, above: ShapedRow[], below: ShapedRow[]): boolean {
  const fullestAbove = Math.max(...above.map(({ filled }) => filled));
  const isWider = above.every(({ extent }) => extent < row.extent);
  const isMuchFuller = isWider && row.filled >= fullestAbove * 2;
  const couldBeNames = isAllText(row) || hasOnlyYears(row) || row.isAfterGap;
  if (row.filled < 2 || (!isMuchFuller && !couldBeNames)) return false;
  if (haveSameCells(row.cells, above[0].cells)) return false;

  const profile = profileRows(below);
  if (above.some((other) => isDataOf(other, profile))) return false;
  const hasTableBelow = below.filter(({ filled }) => filled > 1).length * 2 >= Math.max(below.length, 1);
  const { matches, conflicts } = compareToProfile(row, profile);
  const namesScore = scoreNames(row);
  const hasBetterNames = namesScore > scoreNames(above[0]) || (namesScore > 1 && !isAllText(above[0]));
  if (!hasTableBelow) {
    // A statement with no rows is a header and nothing more.
    const isLoneHeader = isAllText(row) && row.filled > fullestAbove;
    return isLoneHeader && (namesScore > 1 || (below.length === 0 && row.filled > 2 && above.length < 3));
  }
  const isHeaderAbove = fullestAbove > 1 && scoreNames(above[0]) > 1 && !row.isAfterGap && matches > 0;
  if (isMuchFuller) return !isHeaderAbove;
  if (row.filled < profile.filled - 1 || !isHeader(row, below, profile)) return false;

  const standsOut = conflicts > 0 || matches > 0;
  const isFuller = row.filled > fullestAbove;
  if (row.isAfterGap) return standsOut || isFuller || (hasBetterNames && above.length <= MAX_UNSURE_PREAMBLE);
  if (standsOut) return isFuller || (row.filled >= profile.filled && (hasBetterNames || above.length > 1));
  return (
    hasBetterNames &&
    row.filled >= fullestAbove &&
    (isFuller || above.length <= MAX_UNSURE_PREAMBLE) &&
    namesScore > 1
  );
}

/** The profile of a table's body. What follows a gap may be a footer, and counts only if little comes before the gap. */
function profileBody(rows: ShapedRow[]): Profile {
  const gap = rows.findLastIndex(({ isAfterGap }) => isAfterGap);
  return profileRows(gap > 1 ? rows.slice(0, gap) : rows);
}

/** Describes rows whose first is the header if `hasHeader` says so or, failing that, if it looks like one. */
export function describeBlock(rows: ShapedRow[], hasHeader?: boolean): Block {
  const [first, ...rest] = rows;
  const profileOfRest = profileBody(rest);
  if (!(hasHeader ?? isHeader(first, rest.slice(0, ROWS_TO_PROFILE), profileOfRest))) {
    return { body: rows, profile: profileBody(rows), confidence: 1 };
  }
  const standsOut = profileOfRest.kinds.some(isValueKind) && first.filled >= profileOfRest.filled - 1;
  const namesScore = scoreNames(first);
  const confidence = 1 + (standsOut && namesScore >= 0 ? 2 : 0) + (namesScore > 1 ? 1 : 0);
  return { header: first, body: rest, profile: profileOfRest, confidence };
}

/** Rows of one or two cells count for little, so that a long list of `label, value` details does not outweigh a short table. */
const weighRow = ({ filled }: ShapedRow): number => (filled > 2 ? filled * 3 : filled * 1.5);

function weighBlock({ header, body, confidence }: Block): number {
  const rows = header ? [header, ...body] : body;
  const weight = rows.reduce((sum, row) => sum + weighRow(row), 0);
  const isEmptyTable = header && scoreNames(header) > 1 && body.every(({ filled }) => filled === 1);
  return confidence * (isEmptyTable ? weight * EMPTY_TABLE_WEIGHT : weight);
}

/** The block that is most likely the table. There has to be at least one row. */
export function findTable(rows: ShapedRow[]): Block {
  const starts = [0];
  for (let index = 1; index < rows.length; index++) {
    const above = rows.slice(starts.at(-1), index);
    if (startsTable(rows[index], above, rowsBelow(rows, index))) starts.push(index);
  }
  const blocks = starts.map((start, position): Block => {
    const end: number | undefined = starts[position + 1];
    return { ...describeBlock(rows.slice(start, end)), nextStart: end && rows[end].number };
  });
  // Lines of one cell above a table are its title, however many there are.
  const isTitle = ({ header, body }: Block): boolean =>
    [header, ...body].every((row) => !row || row.filled === 1);
  const candidates = blocks.length > 1 ? blocks.filter((block) => !isTitle(block)) : blocks;
  return candidates.reduce((best, block) => (weighBlock(block) >= weighBlock(best) ? block : best));
}
