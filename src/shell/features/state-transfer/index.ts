import { ArrowLeftRight } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { historyFeature } from '../history/index.ts';
import { settingsFeature } from '../settings/index.ts';
import { StateTransferContext } from './context.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';
import type { StateTransferApis } from './types.ts';

export type { ImportOutcome, StateTransferApi } from './types.ts';
export { StateTransferContext } from './context.ts';
export { exportItem, transferItems } from './items.ts';

const load = () => import('./transfer.ts');

/** Export, import and reset of views and of the whole state. */
export const stateTransferFeature = defineFeature({
  id: 'state-transfer',
  uses: ['store', 'i18n'],
  requires: [historyFeature, settingsFeature],
  strings: STATE_TRANSFER_STRINGS,
  context: StateTransferContext,
  create({ store, i18n }) {
    const api: StateTransferApis = {
      stateTransferApi: {
        // Each exports the state as it was at the call.
        async exportView(viewId) {
          const { state } = store;
          return (await load()).viewToJson(state, viewId);
        },
        async exportState() {
          const { state } = store;
          return (await load()).stateToJson(state, store.defaults);
        },
        importJson: async (source) => (await load()).importFrom({ store, i18n }, source),
      },
    };
    return { api };
  },
  sections: [
    {
      id: 'state',
      order: 110,
      label: (i18n) => i18n.strings(STATE_TRANSFER_STRINGS).title,
      icon: ArrowLeftRight,
      Content: onDemand(async () => (await import('./TransferSection.tsx')).TransferSection),
    },
  ],
});
