import type { ReactNode } from 'react';

export interface RowLayoutsProps<T> {
  /** Renders what opens below a row, which may be another shell. It is mounted while it is open and in view. */
  renderRowDetail?: (params: { data: T }) => ReactNode;
  /**
   * The height of each detail, in pixels.
   * @default 300
   */
  rowDetailHeight?: number;
}
