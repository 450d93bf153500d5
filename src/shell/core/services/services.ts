import type { Access } from './access.ts';
import type { Catalog } from './catalog.ts';
import type { ColumnModel } from './column-model.ts';
import type { ShellDataSource } from './data-source.ts';
import type { Dialogs } from './dialogs.ts';
import type { GridRef } from './grid-ref.ts';
import type { Host } from './host.ts';
import type { I18n } from './i18n.ts';
import type { LabelStore } from './labels.ts';
import type { Notifier } from './notifier.ts';
import type { ExpressionRefresher } from './refresher.ts';
import type { ShellStore } from './store.ts';

/** The services of one shell, by the names under which features ask for them. */
export interface ServiceTypes {
  store: ShellStore;
  dataSource: ShellDataSource;
  columnModel: ColumnModel;
  labels: LabelStore;
  refresher: ExpressionRefresher;
  gridRef: GridRef;
  dialogs: Dialogs;
  notifier: Notifier;
  i18n: I18n;
  host: Host;
  catalog: Catalog;
  access: Access;
}

export type ServiceName = keyof ServiceTypes;

/** The named services, and no others. */
export type Services<Name extends ServiceName> = Pick<ServiceTypes, Name>;
