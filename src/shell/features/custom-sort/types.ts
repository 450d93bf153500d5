import type { CustomSort } from '../../../../state/index.ts';

/** Wherever `viewId` is left out, the current view is meant. */
export interface CustomSortApi {
  /** All of them, by id. */
  getCustomSorts(): Record<string, CustomSort>;
  /** The one that orders this column in the current view: of those that cover it, the last to be switched on. */
  getCustomSortForColumn(columnId: string): (CustomSort & { id: string }) | undefined;
  /** Creates one, or replaces the one with this id, and switches it on in the current view. Returns its id. */
  createCustomSort(customSort: CustomSort & { id?: string }): string;
  /** Replaces the given properties. */
  updateCustomSort(id: string, changes: Partial<CustomSort>): void;
  /** Deletes a custom sort from all views. */
  deleteCustomSort(id: string): void;
  /** Switches a custom sort on in a view. */
  addCustomSortToView(id: string, viewId?: string): void;
  /** Switches a custom sort off in a view, and keeps its definition. */
  removeCustomSortFromView(id: string, viewId?: string): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CustomSortApis {
  /** Defines sort orders that list their values. */
  readonly customSortApi: CustomSortApi;
}
