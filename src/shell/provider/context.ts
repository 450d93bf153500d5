import { createContext } from 'react';
import type { Persistence } from '../../../state/index.ts';
import { ShellRuntime } from './runtime.ts';

/** For `Adaptable.UI` and the public hooks. */
export const RuntimeContext = createContext<ShellRuntime | null>(null);

export const PersistenceContext = createContext<Persistence | null>(null);
