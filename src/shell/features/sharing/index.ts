import { defineFeature } from '../../core/feature.ts';
import { filtersFeature } from '../filters/index.ts';
import { stateTransferFeature } from '../state-transfer/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { viewsFeature } from '../views/index.ts';
import { SharingContext } from './context.ts';
import { sharedViewsDialog, viewLinkDialog } from './dialogs.ts';
import { sharingItems } from './menu.ts';
import { SHARING_SERVICES, type SharingServices } from './services.ts';
import { SharingEffects } from './SharingEffects.tsx';
import { SHARING_STRINGS } from './strings.ts';
import type { SharingApis } from './types.ts';

export { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
export type { SharedView, SharedViewList, SharedViewStore, SharingApi, SharingProps } from './types.ts';

const loadTeam = () => import('./team.ts');

/** Sharing views through the team's store, and by links. */
export const sharingFeature = defineFeature({
  id: 'sharing',
  uses: SHARING_SERVICES,
  requires: [filtersFeature, stateTransferFeature, viewEditorFeature, viewsFeature],
  strings: SHARING_STRINGS,
  context: SharingContext,
  create(dependencies) {
    const services: SharingServices = dependencies;
    const { store, dialogs } = services;
    dependencies.viewMenu.push((viewId) => sharingItems(services, viewId));
    const api: SharingApis = {
      sharingApi: {
        getSharedViews: async () => (await loadTeam()).loadEntries(services),
        publishView: async (viewId = store.view.id) => (await loadTeam()).publish(services, viewId),
        withdrawView: async (entryId) => (await loadTeam()).withdraw(services, entryId),
        addSharedView: async (entryId) => (await loadTeam()).addById(services, entryId),
        updateSharedView: async (viewId) => (await loadTeam()).updateById(services, viewId),
        createLink: async (viewId = store.view.id) =>
          (await import('./link.ts')).createLink(services, viewId),
        showSharedViews: () => dialogs.open(sharedViewsDialog),
      },
    };
    return { api, services: { sharingServices: services } };
  },
  dialogs: [sharedViewsDialog, viewLinkDialog],
  Effects: SharingEffects,
});
