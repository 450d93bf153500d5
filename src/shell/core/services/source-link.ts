import type { DataSourceApi } from '../../../grid/index.ts';
import type { RenderedSource, RowData } from './grid-types.ts';

/** Carries what the view's `DataSource` has back to the services. Only `ViewSource` writes to it. */
export class SourceLink {
  private sourceApi?: DataSourceApi<RowData>;
  private rendered?: RenderedSource;

  /** Undefined only while the `DataSource` is being created. */
  get api(): DataSourceApi<RowData> | undefined {
    return this.sourceApi;
  }

  /** Only the first call has an effect. */
  initialize(api: DataSourceApi<RowData>): void {
    this.sourceApi ??= api;
  }

  get committed(): RenderedSource {
    if (!this.rendered) throw new Error('This needs a mounted <Adaptable.Provider>. Wait for onReady.');
    return this.rendered;
  }

  commit(rendered: RenderedSource): void {
    this.rendered = rendered;
  }
}
