import type { ReactNode } from 'react';
import type { InfiniteTableKeyboardShortcut } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useProps } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { onDemand } from '../../ui/index.ts';
import { LoadWatcher } from '../changes/index.ts';
import { RowFormsContext } from './context.ts';
import { listOffers, ROW_KEYS } from './offers.ts';
import type { OfferProps, RowAction } from './types.ts';

const RowButtons = onDemand(async () => (await import('./RowButtons.tsx')).RowButtons);

function useOffers(): RowAction[] {
  const props = useProps<OfferProps>();
  return useCan('data_edit') ? listOffers(props) : [];
}

export function RowTools(): ReactNode {
  const offers = useOffers();
  // The box keeps the strip's height while the buttons load.
  return (
    offers.length > 0 && (
      <div className="gs-row-tools">
        <RowButtons offers={offers} />
      </div>
    )
  );
}

export function useRowKeys(props: TableProps): TableProps {
  const { runRowAction } = useFeature(RowFormsContext);
  const offers = useOffers();
  if (offers.length === 0) return props;
  const shortcuts = offers.map((action): InfiniteTableKeyboardShortcut => ({
    key: ROW_KEYS[action],
    when: ({ api }) => !api.isEditInProgress(),
    handler(_context, event) {
      event.preventDefault();
      runRowAction(action);
    },
  }));
  return { ...props, keyboardShortcuts: [...(props.keyboardShortcuts ?? []), ...shortcuts] };
}

export function RowFormsEffects(): ReactNode {
  const onRowsLoaded = useSignal(useFeature(RowFormsContext).rowServices.onRowsLoaded);
  return onRowsLoaded && <LoadWatcher onChange={onRowsLoaded} />;
}
