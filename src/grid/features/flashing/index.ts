export {
  createFlashingColumnCellComponent,
  FlashingColumnCell,
  type FlashingColumnCellOptions,
} from './FlashingColumnCell.tsx';

/* Flashing needs no part in the grid: it is a component that the host gives to a column. */
