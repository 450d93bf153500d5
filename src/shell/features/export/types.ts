/** `all` is every row and column, `view` the current view, and `selection` the selected cells. */
export type ExportScope = 'all' | 'view' | 'selection';

export type ExportFormat = 'csv' | 'xlsx' | 'json';

export interface ExportOptions {
  format: ExportFormat;
  /** By default `view`. */
  scope?: ExportScope;
  /** Without an extension. By default the view's label, or for `all` the application's name. */
  name?: string;
  /** CSV: the decimal mark. By default the locale's. With a comma, semicolons separate the fields. */
  decimal?: '.' | ',';
  /** With `lazyLoad`: how many rows to ask for at a time. By default 10,000. */
  batchSize?: number;
  onProgress?: (progress: { rows: number; fraction: number | undefined }) => void;
  /** Told of cells that have an error, and of a CSV file that is longer than Excel shows. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface ExportApi {
  /** Makes the file, in slices that leave the page responsive. It rejects rather than leave anything out. */
  createFile(options: ExportOptions): Promise<File>;
  /** Makes the file and has the browser save it. */
  download(options: ExportOptions): Promise<void>;
  showExportDialog(scope?: ExportScope): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface ExportApis {
  exportApi: ExportApi;
}
