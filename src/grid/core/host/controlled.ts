import { isSameProp } from './compare.ts';

/** State that the host may control through a prop, and that the grid keeps itself if it does not. */
export interface Controlled<Value, Details extends unknown[] = []> {
  /** The current value. It keeps its identity when the host passes an equal but new one. */
  readonly value: Value;
  /** The current value exactly as it was given, for values that are too large to compare. */
  readonly rawValue: Value;
  readonly isControlled: boolean;
  /** False if the host controls the value and has no callback, so that `set` could have no effect. */
  readonly canChange: boolean;
  /** Stores the value unless it is controlled, and calls the host's callback either way. */
  set(value: Value, ...details: Details): void;
}

type DetailsOf<Callback> =
  NonNullable<Callback> extends (value: never, ...details: infer Details) => unknown ? Details : [];

/** Makes controlled state from the names of its prop, of the prop with its initial value, and of its callback. */
export type Control<Props> = <Name extends keyof Props, Callback extends keyof Props = never>(
  name: Name,
  defaultName?: keyof Props,
  callbackName?: Callback,
) => Controlled<Props[Name], DetailsOf<Props[Callback]>>;

interface PropsOwner<Props> {
  readonly props: Props;
  invalidate(): void;
}

class ControlledProp<Props, Name extends keyof Props> implements Controlled<Props[Name], unknown[]> {
  private readonly owner: PropsOwner<Props>;
  private readonly name: Name;
  private readonly callbackName?: keyof Props;
  private uncontrolled: Props[Name];
  private last?: { raw: Props[Name]; stable: Props[Name] };

  constructor(owner: PropsOwner<Props>, name: Name, defaultName?: keyof Props, callbackName?: keyof Props) {
    this.owner = owner;
    this.name = name;
    this.callbackName = callbackName;
    this.uncontrolled = (defaultName && owner.props[defaultName]) as Props[Name];
  }

  get isControlled(): boolean {
    return this.owner.props[this.name] !== undefined;
  }

  get canChange(): boolean {
    return !this.isControlled || Boolean(this.callback);
  }

  get rawValue(): Props[Name] {
    return this.isControlled ? this.owner.props[this.name] : this.uncontrolled;
  }

  get value(): Props[Name] {
    const { rawValue: raw, last } = this;
    if (last && last.raw === raw) return last.stable;
    const stable = last && isSameProp(last.stable, raw) ? last.stable : raw;
    this.last = { raw, stable };
    return stable;
  }

  private get callback(): ((...values: unknown[]) => void) | undefined {
    return (this.callbackName && this.owner.props[this.callbackName]) as ControlledProp<
      Props,
      Name
    >['callback'];
  }

  set(value: Props[Name], ...details: unknown[]): void {
    if (!this.isControlled) this.uncontrolled = value;
    this.owner.invalidate();
    const { callback } = this;
    callback?.(value, ...details);
  }
}

/** Returns the function that makes controlled state from the committed props of a data source or a table. */
export function createControl<Props>(owner: PropsOwner<Props>): Control<Props> {
  return (name, defaultName, callbackName) => new ControlledProp(owner, name, defaultName, callbackName);
}
