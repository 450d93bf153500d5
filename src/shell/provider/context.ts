import { createContext } from 'react';
import type { ShellPersistence } from './persistence.ts';
import type { ShellRuntime } from './runtime.ts';

/** For `Adaptable.UI` and the public hooks. */
export const RuntimeContext = createContext<ShellRuntime | null>(null);

export const PersistenceContext = createContext<ShellPersistence | null>(null);
