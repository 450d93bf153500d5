import { useRef } from 'react';
import { useDataSourceState } from '../../../grid/index.ts';
import { useBeforePaint } from '../../ui/index.ts';

/** Calls `onChange` when other rows of a server are loaded, or the loaded ones change. It is meant for `lazyLoad`. */
export function LoadWatcher({ onChange }: { onChange: () => void }): null {
  const rows = useDataSourceState((state) => state.originalDataArray);
  const lastRows = useRef(rows);
  useBeforePaint(() => {
    if (rows === lastRows.current) return;
    lastRows.current = rows;
    onChange();
  }, [rows, onChange]);
  return null;
}
