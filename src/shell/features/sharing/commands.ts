// What the user can do with shared views, with its questions and toasts. A failure is thrown, for the caller to show.
import { getOwn } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { loadCommands, loadTransfer, STATE_TRANSFER_LAZY_STRINGS } from '../state-transfer/index.ts';
import { listExtras, viewNameIn } from './content.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
import { hasOwnChanges, importContent, publish, withdraw, type ImportPlan } from './team.ts';
import type { SharedView } from './types.ts';

const labelOf = ({ store }: SharingServices, viewId: string): string =>
  getView(store.state, viewId).label ?? viewId;

export async function importAndReport(services: SharingServices, plan: ImportPlan): Promise<void> {
  const { store, i18n } = services;
  const { reportImport } = await loadCommands();
  const before = store.state;
  const { viewId, problems } = await importContent(services, plan);
  const summarize =
    plan.replaces === undefined
      ? i18n.strings(STATE_TRANSFER_LAZY_STRINGS).importedView
      : i18n.strings(SHARING_LAZY_STRINGS).updated;
  reportImport(services, { summary: summarize(labelOf(services, viewId)), problems, before });
}

/** Asks before it adds the view that a link carries. */
export async function askAndAdd(services: SharingServices, content: object): Promise<void> {
  const { access, dialogs, i18n } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  const { readImport } = await loadTransfer();
  // Content that cannot be imported throws here, before the user is asked.
  readImport(services, JSON.stringify(content));
  const extras = listExtras(i18n, content);
  const brings =
    extras.length > 0 ? `\n${words.brings(new Intl.ListFormat(i18n.locale).format(extras))}` : '';
  const question = {
    title: words.addView,
    message: words.addQuestion(viewNameIn(content)) + brings,
    confirmLabel: words.addView,
  };
  if ((await dialogs.confirm(question)) && access.can('sharing_view'))
    await importAndReport(services, { content });
}

/** Asks first if the user has changed the view. Resolves to whether it was updated. */
export async function askAndUpdate(
  services: SharingServices,
  viewId: string,
  entry: SharedView,
): Promise<boolean> {
  const { dialogs, i18n } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  const question = {
    title: words.update,
    message: words.ownChanges(labelOf(services, viewId)),
    confirmLabel: words.update,
  };
  if (hasOwnChanges(services, viewId) && !(await dialogs.confirm(question))) return false;
  await importAndReport(services, { content: entry.content, entry, replaces: viewId });
  return true;
}

export async function askAndPublish(services: SharingServices, viewId: string): Promise<void> {
  const { access, store, dialogs, notifier, i18n } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  const label = labelOf(services, viewId);
  const title = getOwn(store.state.sharing, viewId)?.isPublisher ? words.publishChanges : words.publish;
  const isConfirmed = await dialogs.confirm({
    title,
    message: words.publishQuestion(label),
    confirmLabel: words.publish,
  });
  if (!isConfirmed || !access.can('sharing_edit')) return;
  await publish(services, viewId);
  notifier.notify({ type: 'success', message: words.published(label) });
}

export async function askAndWithdraw(services: SharingServices, entry: SharedView): Promise<void> {
  const { access, dialogs, i18n } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  const question = {
    title: words.withdraw,
    message: words.withdrawQuestion(entry.label),
    confirmLabel: words.withdraw,
    danger: true,
  };
  if ((await dialogs.confirm(question)) && access.can('sharing_edit')) await withdraw(services, entry.id);
}
