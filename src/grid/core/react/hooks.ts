import { useContext, useEffect, useLayoutEffect, useState, useSyncExternalStore, type Context } from 'react';
import type { ReadonlySignal } from '../../../base/index.ts';
import type { ColumnContext } from '../types/index.ts';

/** `useLayoutEffect`, without the warning that React 18 prints for it on a server. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Reads a context, and says what is missing when a hook is used outside it. */
export function useRequired<Value>(context: Context<Value | null>, user: string, provider: string): Value {
  const value = useContext(context);
  if (!value) throw new Error(`${user} works only inside ${provider}.`);
  return value;
}

/** Renders the component again whenever the signal changes. */
export function useSignal<Value>(signal: ReadonlySignal<Value>): Value {
  return useSyncExternalStore(signal.subscribe, signal.get, signal.get);
}

/** Returns a function that renders the component again. */
export function useRerender(): () => void {
  const [, setToken] = useState({});
  return () => setToken({});
}

const subscribeToNothing = () => () => {};

/** True on a server, and in the render that hydrates the server's markup. */
export function useIsServerMarkup(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

type ElementRef = Pick<ColumnContext<unknown>, 'domRef' | 'htmlElementRef'>;

function createElementRef(): ElementRef {
  const htmlElementRef: { current: HTMLElement | null } = { current: null };
  const domRef = (element: HTMLElement | null): void => {
    htmlElementRef.current = element;
  };
  return { htmlElementRef, domRef };
}

/** A ref in both the forms that cell and header contexts offer. */
export function useElementRef(): ElementRef {
  const [ref] = useState(createElementRef);
  return ref;
}
