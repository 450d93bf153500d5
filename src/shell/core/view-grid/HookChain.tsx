import type { ReactNode } from 'react';

interface HookChainProps<Value> {
  /** The list must not change while the chain is mounted. */
  hooks: readonly ((value: Value) => Value)[];
  value: Value;
  children: (result: Value) => ReactNode;
}

/** Passes a value through hooks, one after the other. Each hook runs in a component of its own. */
export function HookChain<Value>(props: HookChainProps<Value>): ReactNode {
  return props.hooks.length ? <Link {...props} /> : props.children(props.value);
}

function Link<Value>({ hooks: [useStep, ...rest], value, children }: HookChainProps<Value>): ReactNode {
  const result = useStep(value);
  if (!rest.length) return children(result);
  return (
    <Link hooks={rest} value={result}>
      {children}
    </Link>
  );
}
