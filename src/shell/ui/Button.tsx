import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { classNames } from '../../base/index.ts';
import { Icon, type IconName } from './Icon.tsx';
import { withSpacing, type SpacingProps } from './spacing.ts';

/** The props of `components.Button`. Those of a `<button>` pass through, and `type` is `button` by default. */
export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement>, SpacingProps {
  /**
   * Whether it has no box, a border or a fill.
   * @default 'outlined'
   */
  variant?: 'text' | 'outlined' | 'contained';
  /**
   * 24, 28 or 34 pixels tall.
   * @default 'medium'
   */
  size?: 'small' | 'medium' | 'large';
  /** The colour of its text or fill. Without one, a contained button has the accent and the others the text's colour. */
  color?: 'accent' | 'success' | 'warn' | 'error';
  /** The name of an icon, or any node. It goes before the children. */
  icon?: IconName | ReactNode;
}

/** A button. One with only a named icon takes its accessible name from `title`, or else from the icon. */
export function Button(props: ButtonProps): ReactNode {
  const {
    variant = 'outlined',
    size = 'medium',
    color,
    icon,
    className,
    children,
    ...rest
  } = withSpacing(props);
  const hasNamedIcon = typeof icon === 'string';
  const isIconOnly = !!icon && (children === undefined || children === null);
  const fallbackLabel = isIconOnly && hasNamedIcon ? (rest.title ?? icon) : undefined;
  return (
    <button
      type="button"
      {...rest}
      aria-label={rest['aria-label'] ?? fallbackLabel}
      className={classNames('gs-button', isIconOnly && 'gs-button-bare', className)}
      data-variant={variant}
      data-size={size}
      data-color={color}
    >
      {hasNamedIcon ? <Icon name={icon as IconName} /> : icon}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  /** Its accessible name and its tooltip. */
  label: string;
}

/**
 * A quiet button with only an icon. It keeps the focus when it is disabled, so that
 * pressing Undo until nothing is left does not lose the keyboard's place.
 */
export function IconButton({ label, disabled, onClick, ...props }: IconButtonProps): ReactNode {
  return (
    <Button
      variant="text"
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
      {...props}
    />
  );
}
