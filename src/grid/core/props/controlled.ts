import { same } from './same.ts';

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1);

/**
 * A component's props, where `x` is controlled if given, starts as `defaultX` if not, and reports to `onXChange` either way.
 */
export class ControlledProps<P extends object> {
  props: P;
  private readonly own = new Map<string, unknown>();
  private readonly seen = new Map<string, { given: unknown; stable: unknown }>();
  private readonly onChange: () => void;

  constructor(props: P, onChange: () => void) {
    this.props = props;
    this.onChange = onChange;
    for (const [name, value] of Object.entries(props)) {
      if (/^default[A-Z]/.test(name)) this.own.set(name[7].toLowerCase() + name.slice(8), value);
    }
  }

  isControlled(name: keyof P): boolean {
    return this.props[name] !== undefined;
  }

  /** The current value, as it was given. */
  given<K extends keyof P & string>(name: K): P[K] {
    return this.isControlled(name) ? this.props[name] : (this.own.get(name) as P[K]);
  }

  /** The current value. It keeps its identity when an equal but new one is given. */
  get<K extends keyof P & string>(name: K): P[K] {
    const given = this.given(name);
    const seen = this.seen.get(name);
    if (seen && seen.given === given) return seen.stable as P[K];
    const stable = seen && same(seen.stable, given) ? seen.stable : given;
    this.seen.set(name, { given, stable });
    return stable as P[K];
  }

  set<K extends keyof P & string>(name: K, value: P[K], ...details: unknown[]): void {
    if (!this.isControlled(name)) this.own.set(name, value);
    this.onChange();
    const report = (this.props as Record<string, ((...values: unknown[]) => void) | undefined>)[
      `on${capital(name)}Change`
    ];
    report?.(value, ...details);
  }
}
