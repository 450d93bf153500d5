import type { ImportOutcome } from '../state-transfer/index.ts';

/** An entry of the team's store. It is plain JSON, to be kept whole under its `id`. */
export interface SharedView {
  /** Stays the same when the publisher updates the entry. */
  id: string;
  /** The view's name when it was last published. */
  label: string;
  /** Changes with each update. */
  revision: string;
  /** When it was last published, in ISO 8601. */
  publishedAt?: string;
  /** From the publisher's `userInfo`. The browser writes it, so a server should overwrite it with the user that it knows. */
  publisher?: { userId?: string | number; userName?: string };
  /** The view with what it needs, as `exportView` writes it. */
  content: object;
}

/**
 * Where a team keeps its shared views. A method may return a promise, and tells of a failure by throwing or rejecting.
 *
 * If a method throws or rejects, the user reads its message. An entry that cannot be read is left out and
 * reported. Publishing a view again updates its entry, and publishing one that was added from a colleague makes a
 * new entry. If an update brings a new expression for a calculated column that the user has, the new one becomes
 * private to the view.
 */
export interface SharedViewStore {
  /** Gives all the entries. They are checked, so they need not be trusted. */
  load(): readonly unknown[] | PromiseLike<readonly unknown[]>;
  /** Adds an entry, or replaces the one with its `id`. */
  save(entry: SharedView): unknown;
  /** Deletes an entry. */
  remove(id: string): unknown;
}

/** What the team's store holds. */
export interface SharedViewList {
  /** The entries that can be read, by name. */
  entries: SharedView[];
  /** Why each of the others was left out. */
  problems: string[];
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface SharingProps {
  /** The team's store. Without it, users can share a view only by a link or a file. */
  sharedViews?: SharedViewStore;
}

/** Sharing views with colleagues. No method asks the user anything, and each rejects with the reason if it fails. */
export interface SharingApi {
  /** Reads the team's store. */
  getSharedViews(): Promise<SharedViewList>;
  /** Publishes a view, by default the current one. If this user has published it before, it updates that entry. */
  publishView(viewId?: string): Promise<SharedView>;
  /** Removes an entry from the store. The views that were added from it stay. */
  withdrawView(entryId: string): Promise<void>;
  /** Adds an entry as a view, and makes that current, as one undo step. */
  addSharedView(entryId: string): Promise<ImportOutcome>;
  /** Brings a view up to its entry, as one undo step. If the user has changed the view, their version stays as a copy. */
  updateSharedView(viewId: string): Promise<ImportOutcome>;
  /** Resolves to the page's address, with a view in its fragment: by default the current one. */
  createLink(viewId?: string): Promise<string>;
  /** Opens the dialog that lists the team's views. */
  showSharedViews(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface SharingApis {
  /** Publishes views, adds those of colleagues, and makes links. */
  readonly sharingApi: SharingApi;
}
