import { toText, type DataType } from '../../../../expressions/values/index.ts';
import type { LabelledOption, OptionList, ResolvedColumn } from '../../../../state/index.ts';
import { Memo, memoizeByKey, Revision } from '../../../base/index.ts';
import { sourceIdOf } from './grid-types.ts';

/** The names of a column's values. It is a new object whenever one of them changes. */
export interface Labels {
  /** The options that are known. */
  readonly options: readonly LabelledOption[];
  /** Undefined for a value that is not among the options. A list gives the labels of its items. */
  readonly labelOf: (value: unknown) => string | undefined;
  /** The label, or else the value as a cell with no format shows it. */
  readonly textOf: (value: unknown) => string;
}

/** Options by the text of their values, so that `5`, `5n` and `'5'` are one. */
type OptionsByKey = Map<string, LabelledOption>;

/** Gives every option a label. That of a bare value is its text. */
export function toLabelledOptions(list: OptionList, type: DataType): LabelledOption[] {
  return Array.from(list, (item) => {
    if (typeof item !== 'object' || !('value' in item)) return { value: item, label: toText(item, type) };
    return typeof item.label === 'string'
      ? item
      : { value: item.value, label: toText(item.label ?? item.value) };
  });
}

function createLabels(byKey: OptionsByKey, type: DataType): Labels | undefined {
  if (![...byKey].some(([key, { label }]) => label !== key)) return undefined;
  const labelOf = (value: unknown): string | undefined =>
    Array.isArray(value) ? value.map(textOf).join(', ') : byKey.get(toText(value, type))?.label;
  const textOf = (value: unknown): string => labelOf(value) ?? toText(value, type);
  return { options: [...byKey.values()], labelOf, textOf };
}

const getLabelsMemo = memoizeByKey((_options: object) => new Memo<Labels | undefined>());

/** The labels of one shell's columns. Those of a list are there at once, and those of a function as its replies arrive. */
export class LabelStore {
  /** Goes up when a function has given a new label. */
  readonly revision = new Revision();
  private readonly learned = new Map<string, { byKey: OptionsByKey; labels?: Labels }>();

  /** Undefined if every value of the column is shown as itself. */
  readonly labelsOf = (column: ResolvedColumn): Labels | undefined => {
    const { options, dataType } = column;
    if (!options) return undefined;
    if (typeof options === 'function') return this.learned.get(sourceIdOf(column))?.labels;
    return getLabelsMemo(options).get([dataType], () => {
      const entries = toLabelledOptions(options, dataType).map(
        (option) => [toText(option.value, dataType), option] as const,
      );
      return createLabels(new Map(entries), dataType);
    });
  };

  /** Remembers what a column's function has listed. */
  learn(column: ResolvedColumn, options: readonly LabelledOption[]): void {
    const { id, dataType } = column;
    const known = this.learned.get(id)?.byKey;
    const entries = options.map((option) => [toText(option.value, dataType), option] as const);
    const news = [...new Map(entries)].filter(([key, { label }]) => known?.get(key)?.label !== label);
    if (news.length === 0) return;
    const byKey = new Map([...(known ?? []), ...news]);
    const labels = createLabels(byKey, dataType);
    this.learned.set(id, { byKey, labels });
    if (labels) this.revision.increment();
  }
}

/** Whether a column's aggregate is one of its values, as opposed to a count or a sum of them. */
export function aggregatesToValue({ aggregation, showAs }: ResolvedColumn): boolean {
  return (
    !aggregation || (!showAs && (aggregation === 'min' || aggregation === 'max' || aggregation === 'only'))
  );
}
