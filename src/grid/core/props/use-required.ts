import { useContext, type Context } from 'react';

/** Reads a context, and says what is missing when a hook is used outside it. */
export function useRequired<V>(context: Context<V | null>, user: string, provider: string): V {
  const value = useContext(context);
  if (!value) throw new Error(`${user} works only inside ${provider}.`);
  return value;
}
