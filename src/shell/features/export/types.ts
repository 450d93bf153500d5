/** `all` is every row and column, `view` the current view, and `selection` the selected cells. */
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
   * With `lazyLoad`: how many rows to ask for at a time.
   * @default 10000
   */
  batchSize?: number;
  /** Called between slices with the rows written so far, and their share of all rows if that is known. */
  onProgress?: (progress: { rows: number; fraction: number | undefined }) => void;
  /** Called for cells that have an error, of formats that Excel cannot show, and for a CSV file that is longer than Excel shows. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Writes rows to CSV, Excel and JSON files. */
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
