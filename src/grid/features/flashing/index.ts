// Flashing needs no part in the grid: a host gives a column the component, or styles its cells with the tracker's help.
export { FlashTracker, type FlashTrackerOptions } from './flash-tracker.ts';
export { getFlashDirection, type Flash, type FlashDirection } from './flash.ts';
export {
  createFlashingColumnCellComponent,
  FlashingColumnCell,
  type FlashingColumnCellOptions,
} from './FlashingColumnCell.tsx';
