import { useEffect, useState } from 'react';

/** Holds back the effect of typing until a pause. Only the last thing scheduled runs. */
class Delay {
  private pending?: () => void;
  private timer?: ReturnType<typeof setTimeout>;

  /** Replaces what is waiting. With no function, it only cancels. */
  schedule(run: (() => void) | undefined, milliseconds: number): void {
    clearTimeout(this.timer);
    this.pending = run;
    if (run) this.timer = setTimeout(this.flush, milliseconds);
  }

  /** Runs what is waiting now. */
  readonly flush = (): void => {
    const { pending } = this;
    this.schedule(undefined, 0);
    pending?.();
  };
}

/** What is still waiting runs on unmount, so nothing typed is lost. */
export function useDelay(): Delay {
  const [delay] = useState(() => new Delay());
  useEffect(() => delay.flush, [delay]);
  return delay;
}
