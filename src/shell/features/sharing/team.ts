// What can be done with the team's store. Nothing here talks to the user; `commands.ts` does.
import { errorText, getOwn } from '../../../../expressions/values/index.ts';
import {
  actions,
  getView,
  newId,
  selectLasting,
  withoutUndo,
  type AdaptableState,
} from '../../../../state/index.ts';
import { loadTransfer, type ImportOutcome } from '../state-transfer/index.ts';
import { freeViewName } from '../view-editor/index.ts';
import { VIEWS_STRINGS } from '../views/index.ts';
import { contentOf, fingerprintOfView } from './content.ts';
import { readEntries } from './entries.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
import type { SharedView, SharedViewList, SharedViewStore } from './types.ts';

/** Calls the host's store. If that fails, the error says what was being done, and why it failed. */
async function callStore<Result>(
  { host, i18n }: SharingServices,
  failure: 'loadFailed' | 'saveFailed' | 'removeFailed',
  call: (sharedViews: SharedViewStore) => Result,
): Promise<Awaited<Result>> {
  const { sharedViews } = host.props;
  if (!sharedViews) throw new Error('Shared views need the sharedViews prop of <Adaptable.Provider>.');
  try {
    return await call(sharedViews);
  } catch (cause) {
    throw new Error(i18n.strings(SHARING_LAZY_STRINGS)[failure](errorText(cause)), { cause });
  }
}

export function loadEntries(services: SharingServices): Promise<SharedViewList> {
  return callStore(services, 'loadFailed', async (sharedViews) =>
    readEntries(await sharedViews.load(), services.i18n.locale),
  );
}

async function findEntry(
  services: SharingServices,
  entryId: string | undefined,
): Promise<SharedView | undefined> {
  const { entries } = await loadEntries(services);
  return entries.find(({ id }) => id === entryId);
}

async function requireEntry(services: SharingServices, entryId: string | undefined): Promise<SharedView> {
  const entry = await findEntry(services, entryId);
  if (!entry) throw new Error(services.i18n.strings(SHARING_LAZY_STRINGS).gone);
  return entry;
}

/** The id of the user's view that is tied to an entry. */
export function findViewOf({ view, sharing }: AdaptableState, entryId: string): string | undefined {
  return view.views.find(({ id }) => getOwn(sharing, id)?.entryId === entryId)?.id;
}

/** An entry that names no publisher belongs to the user whose state says that they published it. */
export function isOwnEntry({ store, host }: SharingServices, { id, publisher }: SharedView): boolean {
  const userId = host.props.userInfo?.userId;
  if (publisher?.userId !== undefined)
    return userId !== undefined && String(publisher.userId) === String(userId);
  return Object.values(store.state.sharing).some(({ entryId, isPublisher }) => entryId === id && isPublisher);
}

/** Whether the user has changed a view, or what it needs, since it was last added, updated or published. */
export function hasOwnChanges({ store }: SharingServices, viewId: string): boolean {
  const state = selectLasting(store.getState());
  return getOwn(state.sharing, viewId)?.fingerprint !== fingerprintOfView(store, state, viewId);
}

export async function publish(services: SharingServices, viewId: string): Promise<SharedView> {
  const { store, i18n, host } = services;
  const state = selectLasting(store.getState());
  const { label = viewId } = getView(state, viewId);
  const source = getOwn(state.sharing, viewId);
  const tied = source && (await findEntry(services, source.entryId));
  const earlier = tied && isOwnEntry(services, tied) ? tied : undefined;
  if (earlier && earlier.revision !== source?.revision)
    throw new Error(i18n.strings(SHARING_LAZY_STRINGS).outdated);

  const { userId, userName } = host.props.userInfo ?? {};
  const entry: SharedView = {
    id: earlier?.id ?? newId('shared'),
    label,
    revision: newId('revision'),
    publishedAt: new Date().toISOString(),
    publisher: { ...(userId !== undefined && { userId }), ...(userName !== undefined && { userName }) },
    content: contentOf(store, state, viewId),
  };
  const fingerprint = fingerprintOfView(store, state, viewId);
  const published = { entryId: entry.id, revision: entry.revision, fingerprint, isPublisher: true };
  await callStore(services, 'saveFailed', (sharedViews) => sharedViews.save(entry));
  store.outsideDrafts(() =>
    store.dispatch(withoutUndo(actions.setViewSource({ viewId, source: published }))),
  );
  return entry;
}

export async function withdraw(services: SharingServices, entryId: string): Promise<void> {
  const { store } = services;
  await callStore(services, 'removeFailed', (sharedViews) => sharedViews.remove(entryId));
  const viewId = findViewOf(store.state, entryId);
  if (viewId !== undefined)
    store.outsideDrafts(() => store.dispatch(withoutUndo(actions.setViewSource({ viewId }))));
}

export interface ImportPlan {
  content: object;
  /** The entry that the content is from. A link has none. */
  entry?: SharedView;
  /** The id of the view to update. */
  replaces?: string;
}

/** Reads content as a file is imported, and applies it as one undo step. */
export async function importContent(
  services: SharingServices,
  { content, entry, replaces }: ImportPlan,
): Promise<ImportOutcome> {
  const { store } = services;
  const { readImport } = await loadTransfer();
  const keepsCopy = replaces !== undefined && hasOwnChanges(services, replaces);
  const copyLabel = keepsCopy ? labelOfCopy(services, replaces) : undefined;
  const { state, problems } = readImport(services, JSON.stringify(content), { replaces, copyLabel });
  const viewId = state.view.currentViewId;
  const source = entry && {
    entryId: entry.id,
    revision: entry.revision,
    fingerprint: fingerprintOfView(store, state, viewId),
    isPublisher: isOwnEntry(services, entry) || undefined,
  };
  const apply = (): void => {
    store.dispatch(actions.replaceState(state));
    store.dispatch(actions.setViewSource({ viewId, source }));
  };
  store.outsideDrafts(() => store.transact(apply));
  return { contains: 'view', viewId, problems };
}

function labelOfCopy({ store, i18n }: SharingServices, viewId: string): string {
  const { label = viewId } = getView(store.state, viewId);
  return freeViewName(store, i18n.strings(VIEWS_STRINGS).copyOf(label));
}

export async function addById(services: SharingServices, entryId: string): Promise<ImportOutcome> {
  const entry = await requireEntry(services, entryId);
  return importContent(services, { content: entry.content, entry });
}

export async function updateById(services: SharingServices, viewId: string): Promise<ImportOutcome> {
  const source = getOwn(services.store.state.sharing, viewId);
  if (!source) throw new Error(`The view "${viewId}" was not added from the shared views.`);
  const entry = await requireEntry(services, source.entryId);
  return importContent(services, { content: entry.content, entry, replaces: viewId });
}
