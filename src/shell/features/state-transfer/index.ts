import { ArrowLeftRight } from 'lucide-react';
import type { Feature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const load = () => import('./transfer.ts');

/** Export, import and reset of views and of the whole state. */
export const stateTransferFeature: Feature = {
  api: (shell) => ({
    stateTransferApi: {
      // Each exports the state as it was at the call.
      async exportView(viewId) {
        const { state } = shell;
        return (await load()).viewToJson(state, viewId);
      },
      async exportState() {
        const { state } = shell;
        return (await load()).stateToJson(state, shell.store.defaults);
      },
      importJson: async (source) => (await load()).importFrom(shell, source),
    },
  }),
  sections: [
    {
      id: 'state',
      label: (strings) => strings.stateTransfer.title,
      icon: ArrowLeftRight,
      Content: onDemand(async () => (await import('./TransferSection.tsx')).TransferSection),
    },
  ],
};
