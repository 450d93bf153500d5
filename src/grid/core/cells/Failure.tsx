import { Component, type HTMLProps, type ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { same } from '../props/same.ts';

/** Stands in for a cell or a header whose code threw, and says why. */
export function FailedCell({
  error,
  text,
  className = '',
  ...props
}: HTMLProps<HTMLDivElement> & { error: unknown; text: string }): ReactNode {
  return (
    <div {...props} className={`${className} gs-failed`} title={errorText(error)}>
      {text} <span>{errorText(error)}</span>
    </div>
  );
}

interface GuardProps {
  /** The children are tried again when one of these changes. */
  inputs: unknown[];
  fallback: (error: unknown) => ReactNode;
  children: ReactNode;
}

interface GuardState {
  inputs?: unknown[];
  failure?: { error: unknown };
}

/** Keeps what the host's code throws from taking the grid down. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};
  private hasWorked = false;

  static getDerivedStateFromError(error: unknown): GuardState {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ inputs }: GuardProps, state: GuardState): GuardState | null {
    return same(inputs, state.inputs, 1) ? null : { inputs, failure: undefined };
  }

  override componentDidMount(): void {
    this.hasWorked = !this.state.failure;
  }

  override componentDidUpdate(): void {
    this.hasWorked ||= !this.state.failure;
  }

  /** A renderer that was swapped for one with other hooks fails once, and works when mounted anew. */
  override componentDidCatch(): void {
    if (this.hasWorked) this.setState({ failure: undefined });
    this.hasWorked = false;
  }

  override render(): ReactNode {
    return this.state.failure ? this.props.fallback(this.state.failure.error) : this.props.children;
  }
}
