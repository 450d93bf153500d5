import {
  useEffect,
  useState,
  type ComponentType,
  type CSSProperties,
  type HTMLProps,
  type ReactNode,
} from 'react';
import { classNames } from '../../../base/index.ts';
import { useInfiniteColumnCell, useTableCore, type AnyRow } from '../../core/index.ts';
import { showValue, type ShownValue } from './flash.ts';
import { getRefetchFlashes } from './refetch-flashes.ts';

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
  const overlayStyle = { '--infinite-flashing-duration': flashDuration } as CSSProperties;

  return function FlashingCell(props): ReactNode {
    const { rawValue, domRef, rowInfo, column } = useInfiniteColumnCell<AnyRow>();
    const { data } = useTableCore('<FlashingColumnCell>');
    const refetchFlashes = data.isLazy ? getRefetchFlashes(data.api) : undefined;
    useEffect(() => refetchFlashes?.start(), [refetchFlashes]);

    const [shown, setShown] = useState<ShownValue>(() => ({
      value: rawValue,
      flash: refetchFlashes?.find(rowInfo, column),
    }));
    const next = showValue(shown, rawValue, 'number');
    if (next !== shown) setShown(next);

    const { flash } = shown;
    return (
      <div ref={domRef} {...props} className={classNames(props.className, flash && flashClassName)}>
        {props.children}
        {flash && (
          <span
            key={flash.startedAt}
            className="gs-cell-flash"
            data-direction={flash.direction}
            style={overlayStyle}
            onAnimationEnd={() => setShown(({ value }) => ({ value }))}
          />
        )}
      </div>
    );
  };
}

/** A `components.ColumnCell` that flashes when its value changes. */
export const FlashingColumnCell: ComponentType<HTMLProps<HTMLDivElement>> =
  /* @__PURE__ */ createFlashingColumnCellComponent();
