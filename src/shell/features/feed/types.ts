/**
 * Changes the rows. Writes are gathered and shown together, and reads see them at once. Each promise gives whether its whole
 * batch was accepted; if not, the grid says why.
 */
export interface DataApi<T = any> {
  /** Appends rows. A key that is already there is refused. */
  addRows(rows: readonly T[]): Promise<boolean>;
  /** Merges the given fields into the rows with the same primary keys. An unknown key is refused. */
  updateRows(rows: readonly Partial<T>[]): Promise<boolean>;
  /** Updates the rows whose keys are there, and adds the others. */
  upsertRows(rows: readonly T[]): Promise<boolean>;
  /** Removes the rows with these keys. */
  removeRows(primaryKeys: readonly unknown[]): Promise<boolean>;
  /** Replaces all rows, as a new `data` array does. */
  setRows(rows: readonly T[]): Promise<boolean>;
  /** All rows, unfiltered and in their own order. */
  getRows(): readonly T[];
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FeedApis {
  /** Adds, updates and removes rows. */
  readonly dataApi: DataApi;
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FeedProps {
  /**
   * How long writes are gathered before they show, in milliseconds. A user's edit does not wait.
   * @default 50
   */
  batchOperationDelay?: number;
}
