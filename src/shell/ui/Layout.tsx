import type { CSSProperties, ElementType, HTMLAttributes, ReactNode } from 'react';
import { toLength, withSpacing, type Space, type SpacingProps } from './spacing.ts';

type FlexProps = Pick<
  CSSProperties,
  'display' | 'flex' | 'flexDirection' | 'flexWrap' | 'alignItems' | 'alignSelf' | 'justifyContent'
>;

/** The props of `components.Layout`. The flex properties are those of CSS, and other attributes pass through. */
export interface LayoutProps extends HTMLAttributes<HTMLElement>, SpacingProps, FlexProps {
  /**
   * The element or component to render.
   * @default 'div'
   */
  as?: ElementType;
  /** The space between its children. */
  gap?: Space;
}

/** A box with spacing. It is a flex container once it has a `gap` or a property of one. */
export function Layout(props: LayoutProps): ReactNode {
  const {
    as: Tag = 'div',
    gap,
    display,
    flex,
    flexDirection,
    flexWrap,
    alignItems,
    alignSelf,
    justifyContent,
    style,
    ...rest
  } = withSpacing(props);
  const container = { gap: toLength(gap), flexDirection, flexWrap, alignItems, justifyContent };
  const isFlex = Object.values(container).some((value) => value !== undefined);
  const box = { display: display ?? (isFlex ? 'flex' : undefined), flex, alignSelf };
  return <Tag {...rest} style={{ ...box, ...container, ...style }} />;
}
