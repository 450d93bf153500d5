import { useId, type ReactNode } from 'react';
import { classNames } from '../../base/index.ts';
import { FieldContext } from './field-control.ts';

interface FieldProps {
  label: ReactNode;
  /** Shown below the control while there is no error. */
  hint?: ReactNode;
  /** Marks the control as invalid, and is announced. */
  error?: ReactNode;
  /** Puts the label beside the control, not above it. */
  inline?: boolean;
  className?: string;
  /** One control that calls `useFieldControl`. */
  children: ReactNode;
}

/** A control with its label, and a hint or an error. */
export function Field({ label, hint, error, inline, className, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error || hint;
  const control = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': note ? `${id}-note` : undefined,
    'aria-invalid': !!error || undefined,
  };
  return (
    <div className={classNames('gs-field', inline && 'gs-field-inline', className)}>
      <label id={`${id}-label`} htmlFor={id}>
        {label}
      </label>
      <FieldContext.Provider value={control}>{children}</FieldContext.Provider>
      {note && (
        <div
          id={`${id}-note`}
          key={error ? 'error' : 'hint'}
          role={error ? 'alert' : undefined}
          className={error ? 'gs-field-error' : 'gs-field-hint'}
        >
          {note}
        </div>
      )}
    </div>
  );
}

interface GroupProps {
  title: string;
  /** Buttons at the end of the title's line. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled part of a dialog or a section. */
export function Group({ title, actions, children }: GroupProps): ReactNode {
  return (
    <section className="gs-fieldset">
      <div className="gs-inline gs-spread">
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  );
}
