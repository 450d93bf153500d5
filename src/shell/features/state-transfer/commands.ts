import { errorText } from '../../../../expressions/values/index.ts';
import {
  actions,
  getView,
  keepForbidden,
  selectCommitted,
  type AdaptableState,
  type StateProblem,
} from '../../../../state/index.ts';
import { saveFile } from '../../core/download.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import type { ConfigApi } from '../settings/index.ts';
import { findStrayColumns } from './stray-columns.ts';
import { STATE_TRANSFER_LAZY_STRINGS } from './lazy-strings.ts';
import { importFrom, mayEditWith, readImport, readText } from './transfer.ts';
import type { StateTransferApi } from './types.ts';

const MAX_PROBLEMS_SHOWN = 5;
const TOAST_KEY = 'state-transfer';

function download(name: string, json: string): void {
  saveFile(new File([json], `${name}.json`, { type: 'application/json' }));
}

export async function downloadView(
  { store, stateTransferApi }: Services<'store'> & { stateTransferApi: StateTransferApi },
  viewId: string,
): Promise<void> {
  const name = getView(store.state, viewId).label ?? viewId;
  const json = await stateTransferApi.exportView(viewId);
  download(name, json);
}

export async function downloadState({
  configApi,
  stateTransferApi,
}: {
  configApi: ConfigApi;
  stateTransferApi: StateTransferApi;
}): Promise<void> {
  const name = configApi.getApplicationName();
  const json = await stateTransferApi.exportState();
  download(name, json);
}

/** A heading and its first few items, or nothing if there are none. */
function listLines(i18n: I18n, heading: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const hiddenCount = items.length - MAX_PROBLEMS_SHOWN;
  const rest = hiddenCount > 0 ? [i18n.strings(STATE_TRANSFER_LAZY_STRINGS).andMore(hiddenCount)] : [];
  return [heading, ...items.slice(0, MAX_PROBLEMS_SHOWN), ...rest];
}

type ImportServices = Services<'access' | 'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'>;

/** Says in a toast what an import has done to the state `before` it, and what it left out. */
export function reportImport(
  services: Services<'store' | 'dataSource' | 'notifier' | 'i18n'>,
  { summary, problems, before }: { summary: string; problems: StateProblem[]; before: AdaptableState },
): void {
  const { notifier, i18n } = services;
  const words = i18n.strings(STATE_TRANSFER_LAZY_STRINGS);
  const messages = problems.map(({ message }) => message);
  const warnings = [
    ...listLines(i18n, words.leftOut, messages),
    ...listLines(i18n, words.notInData, findStrayColumns(services, before)),
  ];
  if (warnings.length === 0) {
    notifier.notify({ key: TOAST_KEY, type: 'success', message: summary });
    return;
  }
  notifier.notify({
    key: TOAST_KEY,
    type: 'warning',
    title: summary,
    message: warnings.join('\n'),
    duration: Infinity,
  });
}

/** Imports a file, and reports the outcome in a toast. It asks before a whole state replaces the user's. */
export async function importFile(services: ImportServices, file: File): Promise<void> {
  const { store, dialogs, notifier, i18n } = services;
  const words = i18n.strings(STATE_TRANSFER_LAZY_STRINGS);
  const question = {
    title: words.import,
    message: words.replaceQuestion(file.name),
    confirmLabel: words.replace,
    danger: true,
  };
  try {
    const text = await readText(i18n, file);
    const replacesState = readImport(services, text).contains === 'state';
    if (replacesState && !(await dialogs.confirm(question))) return;
    const before = store.state;
    const { contains, problems } = await importFrom(services, text);
    const summary = contains === 'view' ? words.importedView(store.view.label) : words.importedState;
    reportImport(services, { summary, problems, before });
  } catch (error) {
    notifier.notify({
      key: TOAST_KEY,
      type: 'error',
      title: words.importFailed(file.name),
      message: errorText(error),
    });
  }
}

export async function resetState({
  access,
  store,
  dialogs,
  notifier,
  i18n,
}: Services<'access' | 'store' | 'dialogs' | 'notifier' | 'i18n'>): Promise<void> {
  const words = i18n.strings(STATE_TRANSFER_LAZY_STRINGS);
  const isConfirmed = await dialogs.confirm({
    title: words.resetAll,
    message: words.resetQuestion,
    confirmLabel: words.reset,
    danger: true,
  });
  if (!isConfirmed) return;
  const current = selectCommitted(store.getState());
  const { state } = keepForbidden(store.defaults, current, mayEditWith(access));
  store.dispatch(actions.replaceState(state));
  notifier.notify({ key: TOAST_KEY, type: 'success', message: words.wasReset });
}
