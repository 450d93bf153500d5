import type { CustomSort } from '../../../../state/index.ts';

/** Wherever `viewId` is left out, the current view is meant. */
export interface CustomSortApi {
  /** All of them, by id. */
  getCustomSorts(): Record<string, CustomSort>;
  /** The one that orders this column in the current view: of those that cover it, the last to be switched on. */
  getCustomSortForColumn(columnId: string): (CustomSort & { id: string }) | undefined;
  /** Creates one, or replaces the one with this id, and switches it on in the current view. Gives its id. */
  createCustomSort(customSort: CustomSort & { id?: string }): string;
  updateCustomSort(id: string, changes: Partial<CustomSort>): void;
  deleteCustomSort(id: string): void;
  addCustomSortToView(id: string, viewId?: string): void;
  removeCustomSortFromView(id: string, viewId?: string): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CustomSortApis {
  readonly customSortApi: CustomSortApi;
}
