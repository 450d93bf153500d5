import type { AdaptableState } from '../../../../state/index.ts';
import { Memo } from '../../../base/index.ts';

/**
 * Text that a feature attaches to cells, and that a search finds as it finds their own. A server that filters lazily loaded
 * rows does not see it.
 */
export interface SearchTextSource<Part> {
  /** Picks the part of the state that holds the texts, or undefined if there are none. A new part starts the search again. */
  select(state: AdaptableState): Part | undefined;
  /** Called for every searched cell, so it should be a lookup. */
  read(part: Part, primaryKey: unknown, columnId: string): string | undefined;
}

/** Says whether any text that is attached to a cell matches a pattern. */
export type AttachedTextTest = (pattern: RegExp, primaryKey: unknown, columnId: string) => boolean;

/** The texts that features attach to cells. */
export class SearchTexts {
  private readonly sources: SearchTextSource<unknown>[] = [];
  private readonly memo = new Memo<AttachedTextTest | undefined>();

  /** Call it from the feature's `create`. */
  add<Part>(source: SearchTextSource<Part>): void {
    this.sources.push(source);
  }

  /** The result is the same function until a text changes, and undefined if there is no text. */
  readonly selectTest = (state: AdaptableState): AttachedTextTest | undefined => {
    const parts = this.sources.map((source) => source.select(state));
    return this.memo.get(parts, () => {
      if (parts.every((part) => part === undefined)) return undefined;
      return (pattern, primaryKey, columnId) => {
        for (let index = 0; index < parts.length; index++) {
          if (parts[index] === undefined) continue;
          const text = this.sources[index].read(parts[index], primaryKey, columnId);
          if (text && text.search(pattern) >= 0) return true;
        }
        return false;
      };
    });
  };
}
