/** Ties one of the user's views to an entry of the team's store. */
export interface SharedViewSource {
  /** The entry's id. */
  entryId: string;
  /** The revision of the entry that the view was last added from, updated from or published as. */
  revision: string;
  /** Of the view and all that it needs at that moment. If it differs now, the user has changed something. */
  fingerprint: string;
  /** This user published the entry. @default false */
  isPublisher?: boolean;
}

/** Where the user's views came from or were published to, by view id. */
export type SharingState = Record<string, SharedViewSource>;
