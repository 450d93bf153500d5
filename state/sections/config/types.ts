/** The `config` section of the state. */
export interface ConfigState {
  /** What the `application-name` widget shows. */
  applicationName?: string;
  /**
   * The colours that the style editors offer.
   * @default a built-in palette
   */
  colorPallet?: string[];
}
