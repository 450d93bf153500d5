export type Unsubscribe = () => void;

/** A list of listeners. The methods are bound, so they can be passed on as they are. */
export class Emitter<Args extends unknown[] = []> {
  private readonly listeners = new Set<(...args: Args) => void>();

  get hasListeners(): boolean {
    return this.listeners.size > 0;
  }

  readonly subscribe = (listener: (...args: Args) => void): Unsubscribe => {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
    };
  };

  readonly emit = (...args: Args): void => {
    for (const listener of this.listeners) listener(...args);
  };
}

/** A value that can be read and subscribed to, in the form that React's `useSyncExternalStore` takes. */
export interface ReadonlySignal<Value> {
  readonly get: () => Value;
  readonly subscribe: (listener: () => void) => Unsubscribe;
}

/** A value that notifies its listeners when it is replaced by another. */
export class Signal<Value> implements ReadonlySignal<Value> {
  private readonly changes = new Emitter();
  private value: Value;

  constructor(value: Value) {
    this.value = value;
  }

  readonly subscribe = this.changes.subscribe;

  readonly get = (): Value => this.value;

  readonly set = (value: Value): void => {
    if (Object.is(value, this.value)) return;
    this.value = value;
    this.changes.emit();
  };
}

/** A signal for something that changes in place: its value counts the changes. */
export class Revision extends Signal<number> {
  constructor() {
    super(0);
  }

  readonly increment = (): void => this.set(this.get() + 1);
}
