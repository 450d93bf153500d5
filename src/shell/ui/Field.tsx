import { createContext, useContext, useId, type AriaAttributes, type ReactNode } from 'react';
import { classNames } from './class-names.ts';

type ControlProps = AriaAttributes & { id?: string };

const FieldContext = createContext<ControlProps>({});

/** The attributes that tie a control to the label, hint and error of the `Field` around it. */
export const useFieldControl = (): ControlProps => useContext(FieldContext);

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  /** Puts the label beside the control, not above it. */
  inline?: boolean;
  className?: string;
  /** One control of the kit. */
  children: ReactNode;
}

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

/** A titled part of a dialog or a section. `actions` sit at the end of its title. */
export function Group({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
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
