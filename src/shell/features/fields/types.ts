/** The parts of a view that fields are dropped in. */
export type Zone = 'rows' | 'columns' | 'values' | 'filters';

/** A field that is being placed. */
export interface FieldItem {
  /** A column's id, or the id of a pivot's value. */
  id: string;
  label: string;
  /** Where it is now. A field from the list, or a header, is in no zone. */
  zone?: Zone;
}

/** Where a dragged field would land. */
export interface Drop {
  /** The zone's element. The strip and the panel both have one for the rows. */
  element: Element;
  zone: Zone;
  /** The number of the zone's present items that stand before the place. */
  index: number;
}

/** Opens and closes the panel of fields. */
export interface FieldsPanelApi {
  /** Opens the panel. It shows only to a user who may change the current view. */
  showFieldsPanel(): void;
  /** Closes the panel. */
  hideFieldsPanel(): void;
}

export interface FieldsApis {
  /** The side panel of fields. */
  fieldsPanelApi: FieldsPanelApi;
}
