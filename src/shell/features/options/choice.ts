import type { RowData } from '../../core/services/grid-types.ts';

/** An option as an editor holds it: the field shows its label, and its value is stored. */
export class Choice {
  readonly value: unknown;
  readonly label: string;
  /** The row whose list it was picked from. For that row it needs no second look-up. */
  readonly listedFor?: RowData;

  constructor({ value, label }: { value: unknown; label: string }, listedFor?: RowData) {
    this.value = value;
    this.label = label;
    this.listedFor = listedFor;
  }

  toString(): string {
    return this.label;
  }
}

/** The items of a list as they are typed, with commas between them. */
export function splitItems(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
