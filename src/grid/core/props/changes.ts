/** A source of changes in the form that `useSyncExternalStore` reads. */
export class Changes {
  private revision = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly snapshot = (): number => this.revision;

  readonly notify = (): void => {
    this.revision++;
    for (const listener of this.listeners) listener();
  };
}
