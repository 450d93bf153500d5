import { ArrowLeftRight } from 'lucide-react';
import { selectLasting } from '../../../../state/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { settingsFeature } from '../settings/index.ts';
import { StateTransferContext } from './context.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';
import type { StateTransferApis } from './types.ts';

export type { ImportOutcome, StateTransferApi } from './types.ts';
export { STATE_TRANSFER_LAZY_STRINGS } from './lazy-strings.ts';
export { STATE_TRANSFER_STRINGS } from './strings.ts';
export { StateTransferContext } from './context.ts';
export { exportItem, loadCommands, transferItems } from './items.ts';

/** The code that reads and writes exports. */
export const loadTransfer = () => import('./transfer.ts');

/** Export, import and reset of views and of the whole state. */
export const stateTransferFeature = defineFeature({
  id: 'state-transfer',
  uses: ['access', 'store', 'i18n'],
  requires: [settingsFeature],
  strings: STATE_TRANSFER_STRINGS,
  context: StateTransferContext,
  create({ access, store, i18n }) {
    const api: StateTransferApis = {
      stateTransferApi: {
        // Both exports read the state before they wait for the code, so they give it as it was at the call.
        async exportView(viewId) {
          const { state } = store;
          const { exportView } = await loadTransfer();
          return exportView(state, viewId);
        },
        async exportState() {
          const state = selectLasting(store.getState());
          const { exportState } = await loadTransfer();
          return exportState(state, store.defaults);
        },
        async importJson(source) {
          const { importFrom } = await loadTransfer();
          return importFrom({ access, store, i18n }, source);
        },
      },
    };
    return { api };
  },
  sections: [
    {
      id: 'state',
      order: 110,
      needs: 'view_view',
      label: (i18n) => i18n.strings(STATE_TRANSFER_STRINGS).title,
      icon: ArrowLeftRight,
      Content: onDemand(async () => (await import('./TransferSection.tsx')).TransferSection),
    },
  ],
});
