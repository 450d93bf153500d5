import { createElement, type ReactNode } from 'react';
import { useView } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const LabelLoading = onDemand(async () => (await import('./LabelLoading.tsx')).LabelLoading);

/** Loads the labels of the columns whose options come from a function. Hidden ones may be grouped, filtered or charted. */
export function OptionsEffects(): ReactNode {
  return Object.values(useView().columnsById)
    .filter(({ options }) => typeof options === 'function')
    .map((column) => createElement(LabelLoading, { key: column.id, column }));
}
