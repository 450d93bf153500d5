import { createContext, useContext, type AriaAttributes } from 'react';

type ControlProps = AriaAttributes & { id?: string };

export const FieldContext = createContext<ControlProps>({});

/** The attributes that tie a control to the label, hint and error of the `Field` around it. */
export const useFieldControl = (): ControlProps => useContext(FieldContext);
