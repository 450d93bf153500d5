import { getPlainLetters, toText, type DataType } from '../../../../expressions/values/index.ts';
import type { LabelledOption } from '../../../../state/index.ts';

/** A single letter is too easily a stray key to stand for an option that merely begins with it. */
const MIN_COMPLETED_LENGTH = 2;

/** Text without its case, its accents and the spaces around it. */
function fold(text: string): string {
  const letters = getPlainLetters();
  return text
    .trim()
    .normalize('NFC')
    .replace(/[^ -~]/g, (letter) => letters.get(letter) ?? letter)
    .toLowerCase();
}

type Index = Map<string, LabelledOption[]>;

/** One list of options, and the ways to find one in it. */
export class OptionSet {
  readonly options: readonly LabelledOption[];
  /** The host's function has taken the search into account, perhaps by more than the labels. */
  private readonly isNarrowed: boolean;
  private readonly type: DataType;
  private readonly indexes = new Map<string, Index>();

  constructor(options: readonly LabelledOption[], type: DataType, isNarrowed = false) {
    this.options = options;
    this.type = type;
    this.isNarrowed = isNarrowed;
  }

  findByValue(value: unknown): LabelledOption | undefined {
    return this.getIndex('value', (option) => toText(option.value, this.type)).get(
      toText(value, this.type),
    )?.[0];
  }

  /** The options that a whole text names: as a label, or else as a value. An exact spelling beats one in another case. */
  findByText(text: string): LabelledOption[] {
    const byLabel = this.getIndex('label', ({ label }) => label).get(text);
    if (byLabel) return byLabel;
    const byValue = this.findByValue(text);
    if (byValue) return [byValue];
    return this.getIndex('folded', ({ label }) => fold(label)).get(fold(text)) ?? [];
  }

  /** What a dropdown lists for a text: the options that it names, those that begin with it, and then the other matches. */
  search(text: string): readonly LabelledOption[] {
    if (!text.trim()) return this.options;
    const matches = [...this.findByText(text), ...this.findByPart(text)];
    return [...new Set(this.isNarrowed ? [...matches, ...this.options] : matches)];
  }

  /** What text that was typed into a dropdown stands for. More than one means that they cannot be told apart. */
  complete(text: string): LabelledOption[] {
    const named = this.findByText(text);
    if (named.length > 0 || text.trim().length < MIN_COMPLETED_LENGTH) return named;
    return this.findByPart(text).slice(0, 1);
  }

  private findByPart(text: string): LabelledOption[] {
    const part = fold(text);
    const holding = this.options.filter(({ label }) => fold(label).includes(part));
    return [...new Set([...holding.filter(({ label }) => fold(label).startsWith(part)), ...holding])];
  }

  private getIndex(name: string, keyOf: (option: LabelledOption) => string): Index {
    let index = this.indexes.get(name);
    if (!index) {
      index = new Map();
      for (const option of this.options) {
        const key = keyOf(option);
        const alike = index.get(key) ?? [];
        alike.push(option);
        index.set(key, alike);
      }
      this.indexes.set(name, index);
    }
    return index;
  }
}
