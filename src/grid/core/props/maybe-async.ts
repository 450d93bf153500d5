/** What a host callback may give: a value now, or later. */
export type MaybePromise<V> = V | PromiseLike<V>;

export const isPromise = <V>(value: MaybePromise<V>): value is PromiseLike<V> =>
  typeof (value as PromiseLike<V> | null)?.then === 'function';

/** Continues with a callback's result, at once unless it is a promise, so that no keystroke falls between the steps. */
export function attempt<V, R>(
  run: () => MaybePromise<V>,
  next: (value: V) => MaybePromise<R>,
  failed: (error: unknown) => MaybePromise<R>,
): MaybePromise<R> {
  let result: MaybePromise<V>;
  try {
    result = run();
  } catch (error) {
    return failed(error);
  }
  return isPromise(result) ? result.then(next, failed) : next(result);
}

/** Lets the page paint and answer input. A message is not clamped, as a nested timer is. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Gives a function that calls `run` with its last arguments once `wait` milliseconds have passed without a call. */
export function debounce<Args extends unknown[]>(
  run: (...args: Args) => unknown,
  { wait }: { wait: number },
): (...args: Args) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => run(...args), wait);
  };
}
