/** The names in the selected rows. */
export const picked = (grid) =>
  grid.all('[role=row][aria-selected=true] [data-column-id=name]').map((cell) => cell.textContent);
