import { useEffect, useState, type ReactNode } from 'react';
import { pace } from '../../../base/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { DASHBOARD_STRINGS } from './strings.ts';

/** True from the first render until it has been painted, if `waits` is true in that render. */
function useAwaitsPaint(waits: boolean): boolean {
  const [isWaiting, setWaiting] = useState(waits);
  useEffect(() => {
    if (!isWaiting) return undefined;
    // A frame's callback runs before that frame is painted, so it is the next one that counts.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => setWaiting(false));
    });
    return () => cancelAnimationFrame(frame);
  }, [isWaiting]);
  return isWaiting;
}

/**
 * The first number that a page writes in a locale has the browser load its locale data, which takes longer than a frame.
 * So a shell that mounts with many rows paints them first, and their count next.
 */
export function RowCount(): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { locale } = useI18n();
  const { filteredCount, unfilteredCount, loading, counting } = useDataSourceState();
  const awaitsPaint = useAwaitsPaint(unfilteredCount > pace.smallData);
  function getText(): string {
    if (counting || awaitsPaint) return words.counting;
    if (loading && !unfilteredCount) return words.loading;
    const count = filteredCount.toLocaleString(locale);
    const total = unfilteredCount.toLocaleString(locale);
    return filteredCount < unfilteredCount ? words.someRows(count, total) : words.rows(count);
  }
  return <bdi className="gs-muted">{getText()}</bdi>;
}
