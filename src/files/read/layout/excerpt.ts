import { toText } from '../../../../expressions/values/index.ts';
import type { FileRow } from '../core/types.ts';
import type { NumberedRow } from './rows.ts';

type Role = FileRow['role'];

/** How many rows are kept at each end of a stretch of rows that have the same role. */
const END_LENGTHS: Record<Role, number> = { header: 1, data: 5, total: 5, 'left-out': 20 };
const MAX_ROWS = 200;
const MAX_CELLS = 30;

/** Collects the rows that a user needs to see to check where the table starts and ends. Rows arrive in order. */
export class Excerpt {
  private readonly kept: FileRow[] = [];
  /** The latest rows of the current stretch, in no order. */
  private latest: NumberedRow[] = [];
  private role: Role = 'left-out';
  private stretchLength = 0;

  add(row: NumberedRow, role: Role): void {
    if (role !== this.role) this.endStretch();
    this.role = role;
    const endLength = END_LENGTHS[role];
    if (this.stretchLength < endLength) this.keep(row);
    else this.latest[this.stretchLength % endLength] = row;
    this.stretchLength++;
  }

  finish(): FileRow[] {
    this.endStretch();
    return this.kept.sort((a, b) => a.number - b.number);
  }

  private endStretch(): void {
    for (const row of this.latest.sort((a, b) => a.number - b.number)) this.keep(row);
    this.latest = [];
    this.stretchLength = 0;
  }

  private keep({ cells, number }: NumberedRow): void {
    // With very many stretches, those in the middle make way for the last.
    if (this.kept.length === MAX_ROWS) this.kept.splice(MAX_ROWS / 2, 1);
    const texts = Array.from(cells.slice(0, MAX_CELLS), (cell) => toText(cell));
    this.kept.push({ number, cells: texts, role: this.role });
  }
}
