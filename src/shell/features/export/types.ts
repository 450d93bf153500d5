/**
 * Which rows and columns a file holds.
 *
 * - `view` is the visible columns and the rows as filtered and sorted, with groups, the rows of closed groups and the
 *   grand total.
 * - `all` is every column that the view can offer and every row, in source order. Without `lazyLoad`, those are the
 *   rows that `data` last gave: the dialog waits for rows that are loading, and the API does not.
 * - `selection` is the rows and columns that have a selected cell, with blanks in the gaps. With `lazyLoad`, all its
 *   rows must be loaded.
 */
export type ExportScope = 'all' | 'view' | 'selection';

/** A kind of file, by its extension. */
export type ExportFormat = 'csv' | 'xlsx' | 'json';

/** What to export, and how. */
export interface ExportOptions {
  /** The kind of file. */
  format: ExportFormat;
  /**
   * Which rows and columns the file holds.
   * @default 'view'
   */
  scope?: ExportScope;
  /**
   * The file's name, without an extension.
   * @default the view's label, or for `all` the application's name
   */
  name?: string;
  /**
   * The decimal mark of a CSV file. With a comma, semicolons separate the fields.
   * @default the locale's
   */
  decimal?: '.' | ',';
  /**
   * With `lazyLoad`: how many rows to ask for at a time. `gridshell/sql` sends no more than its `limits.rows`.
   * @default 10000
   */
  batchSize?: number;
  /** Called between slices with the rows written so far, and their share of all rows if that is known. */
  onProgress?: (progress: { rows: number; fraction: number | undefined }) => void;
  /**
   * Called for cells that have an error, which are written as `#ERROR`, for formats that Excel cannot show, and for a
   * CSV file that is longer than Excel shows.
   */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Writes rows to CSV, Excel and JSON files.
 *
 * An XLSX file of a view or a selection looks like the grid. One of `all` has only the columns' formats.
 *
 * | In the grid | In the workbook |
 * |---|---|
 * | Formats, conditional ones included | Number formats on real numbers and dates |
 * | Rules' styles, badges and colour scales | Fixed cell styles, as the light theme has them on white. A scale has 101 steps, and a CSS variable has the value that it has on the page. |
 * | Widths | The same, or wider where a number or date would show as `####` |
 * | The header, and columns pinned to the start | Frozen panes |
 * | Groups and the nodes of a tree | An outline. The rows of a closed one are there, hidden. |
 * | A column that a group column repeats | Left out. CSV and JSON keep it. |
 *
 * A pivot's column is headed by its keys and its figure, as in `EUR / Quantity`. Those keys are in their columns'
 * formats, and so are the labels of groups in XLSX.
 */
export interface ExportApi {
  /** Makes the file, in slices that leave the page responsive. It rejects rather than leave anything out. */
  createFile(options: ExportOptions): Promise<File>;
  /** Makes the file and has the browser save it. */
  download(options: ExportOptions): Promise<void>;
  /** Opens the export dialog, on `scope` if one is given. */
  showExportDialog(scope?: ExportScope): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface ExportApis {
  /** Writes rows to CSV, Excel and JSON files. */
  exportApi: ExportApi;
}
