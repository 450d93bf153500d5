import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { classNames } from './class-names.ts';
import { Icon, type IconName } from './Icon.tsx';
import { withSpacing, type SpacingProps } from './spacing.ts';

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement>, SpacingProps {
  /** `outlined` by default. */
  variant?: 'text' | 'outlined' | 'contained';
  size?: 'small' | 'medium' | 'large';
  color?: 'accent' | 'success' | 'warn' | 'error';
  /** The name of an icon, or any node. */
  icon?: IconName | ReactNode;
}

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
  const isNamed = typeof icon === 'string';
  const isBare = !!icon && (children === undefined || children === null);
  return (
    <button
      type="button"
      {...rest}
      aria-label={rest['aria-label'] ?? (isBare && isNamed ? (rest.title ?? icon) : undefined)}
      className={classNames('gs-button', isBare && 'gs-button-bare', className)}
      data-variant={variant}
      data-size={size}
      data-color={color}
    >
      {isNamed ? <Icon name={icon as IconName} /> : icon}
      {children}
    </button>
  );
}

/**
 * A quiet button with only an icon. `label` is its name and its tooltip. It keeps the focus when it is disabled, so that
 * pressing Undo until nothing is left does not lose the keyboard's place.
 */
export function IconButton({
  label,
  disabled,
  onClick,
  ...props
}: Omit<ButtonProps, 'children'> & { label: string }): ReactNode {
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
