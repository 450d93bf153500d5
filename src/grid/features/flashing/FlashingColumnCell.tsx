import { useState, type ComponentType, type CSSProperties, type HTMLProps, type ReactNode } from 'react';
import { sameValue, toNumber } from '../../../../expressions/values/index.ts';
import { classNames, useInfiniteColumnCell } from '../../core/index.ts';

/** The options of `createFlashingColumnCellComponent`. */
export interface FlashingColumnCellOptions {
  /** In milliseconds. By default `--infinite-flashing-duration`, else 1,000. */
  flashDuration?: number;
  /** Given to the cell while it flashes. */
  flashClassName?: string;
}

/** Makes a `components.ColumnCell` that flashes when its value changes, and never for scrolling or sorting. */
export function createFlashingColumnCellComponent({
  flashDuration,
  flashClassName,
}: FlashingColumnCellOptions = {}): ComponentType<HTMLProps<HTMLDivElement>> {
  return function FlashingCell(props): ReactNode {
    const { rawValue, domRef } = useInfiniteColumnCell();
    const [flash, setFlash] = useState<{ value: unknown; count: number; direction?: string }>({
      value: rawValue,
      count: 0,
    });
    if (!sameValue(flash.value, rawValue)) {
      const change = toNumber(rawValue) - toNumber(flash.value);
      setFlash({
        value: rawValue,
        count: flash.count + 1,
        direction: change > 0 ? 'up' : change < 0 ? 'down' : 'neutral',
      });
    }
    return (
      <div ref={domRef} {...props} className={classNames(props.className, flash.direction && flashClassName)}>
        {props.children}
        {flash.direction && (
          <span
            key={flash.count}
            className="gs-cell-flash"
            data-direction={flash.direction}
            style={{ '--infinite-flashing-duration': flashDuration } as CSSProperties}
            onAnimationEnd={() => setFlash((last) => ({ ...last, direction: undefined }))}
          />
        )}
      </div>
    );
  };
}

/** A `components.ColumnCell` that flashes when its value changes. */
export const FlashingColumnCell: ComponentType<HTMLProps<HTMLDivElement>> =
  /* @__PURE__ */ createFlashingColumnCellComponent();
