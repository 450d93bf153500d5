import { isDeepEqual } from '../../../../expressions/values/index.ts';
import {
  describeUnreadable,
  isReportedUnreadable,
  isUnreadable,
  toParsedType,
  type RowRef,
  type UnreadableValue,
} from '../../../engine/index.ts';
import {
  getDataValue,
  getSortType,
  isNode,
  toOrdering,
  toRowRef,
  type ColumnDefinition,
  type Frame,
  type SourceCore,
  type SourcePart,
} from '../../core/index.ts';

interface Finding {
  row: RowRef;
  value: UnreadableValue;
}

/**
 * Reports a value in view that its number or date column cannot read. The engine reports those of the columns that it
 * sorts, groups or aggregates, but it never reads a column that is only shown.
 */
export class UnreadableValues<T> implements SourcePart<T> {
  private readonly source: SourceCore<T>;
  /** By column id. A finding stays for as long as its value is unreadable, so that its wording stays too. */
  private findings = new Map<string, Finding>();

  constructor(source: SourceCore<T>) {
    this.source = source;
  }

  getProblems(): string[] {
    if (this.findings.size === 0) return [];
    const { problems } = this.source.rows;
    const values = [...this.findings.values()].map(({ value }) => value);
    return describeUnreadable(values.filter(({ column }) => !isReportedUnreadable(problems, column)));
  }

  /** Looks at the cells of a frame. Returns whether the problems have changed. */
  check(frame: Frame<T>): boolean {
    const before = this.getProblems();
    this.findings = this.confirmFindings();
    for (const { columns, rows } of frame.panes) {
      for (const column of columns) {
        for (const { row } of rows) {
          if (this.findings.has(column.id)) break;
          if (!row?.selfLoaded || row.isGroupRow) continue;
          const value = this.findUnreadable(row.data, column);
          if (value) this.findings.set(column.id, { row: toRowRef(row), value });
        }
      }
    }
    return !isDeepEqual(before, this.getProblems());
  }

  /** Returns the earlier findings that still hold. */
  private confirmFindings(): Map<string, Finding> {
    const { columns, rows } = this.source;
    const confirmed = new Map<string, Finding>();
    for (const [id, { row }] of this.findings) {
      const column = columns.get(id);
      const data = rows.dataOf(row);
      const value = column && data !== undefined && this.findUnreadable(data, column);
      if (value) confirmed.set(id, { row, value });
    }
    return confirmed;
  }

  private findUnreadable(data: T, column: ColumnDefinition<T>): UnreadableValue | undefined {
    const type = toParsedType(column.valueType);
    // Reading a column that is loading would compute it all at once.
    if (!type || column.generated || column.loading) return undefined;
    // A host that compares the values itself has its own way of reading them.
    if (toOrdering(1, getSortType(column), column, this.source.props.sortTypes).compare) return undefined;
    let sample: unknown;
    try {
      sample = getDataValue(data, column);
    } catch {
      // The cell shows that error itself.
      return undefined;
    }
    if (sample instanceof Error || isNode(sample) || !isUnreadable(sample, type)) return undefined;
    return { column: column.field ?? column.id, type, sample };
  }
}
