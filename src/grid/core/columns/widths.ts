/** What a column asks for. `width` is filled in for those that flex. */
export interface Size {
  width: number;
  flex: number | null;
  min: number;
  max: number;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Shares what the fixed columns leave among those that flex, in whole pixels and within their limits. */
export function distribute(sizes: readonly Size[], available: number): void {
  let open = sizes.filter((size) => size.flex);
  let room = sizes.reduce((left, size) => (size.flex ? left : left - size.width), available);
  while (open.length) {
    const unit = room / open.reduce((sum, size) => sum + size.flex!, 0);
    const excess = (size: Size): number => clamp(size.flex! * unit, size.min, size.max) - size.flex! * unit;
    // As in CSS, the limits on the side that weighs more are settled first.
    const lean = Math.sign(open.reduce((sum, size) => sum + excess(size), 0));
    const limited = open.filter((size) => excess(size) !== 0 && (!lean || Math.sign(excess(size)) === lean));
    if (!limited.length) {
      let edge = 0;
      for (const size of open) {
        size.width = Math.round(edge + size.flex! * unit) - Math.round(edge);
        edge += size.flex! * unit;
      }
      return;
    }
    for (const size of limited) room -= size.width = clamp(size.flex! * unit, size.min, size.max);
    open = open.filter((size) => !limited.includes(size));
  }
}
