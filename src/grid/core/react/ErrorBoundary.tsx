import { Component, type ReactNode } from 'react';
import { isShallowEqual } from '../host/compare.ts';

interface ErrorBoundaryProps {
  /** The children are tried again when one of these changes. */
  inputs: unknown[];
  fallback: (error: unknown) => ReactNode;
  children: ReactNode;
}

interface ErrorBoundaryState {
  inputs?: unknown[];
  failure?: { error: unknown };
}

/** Keeps what the host's code throws from taking the grid down. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = {};
  private hasWorked = false;

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { failure: { error } };
  }

  static getDerivedStateFromProps(
    { inputs }: ErrorBoundaryProps,
    state: ErrorBoundaryState,
  ): ErrorBoundaryState | null {
    return isShallowEqual(inputs, state.inputs) ? null : { inputs, failure: undefined };
  }

  override componentDidMount(): void {
    this.hasWorked = !this.state.failure;
  }

  override componentDidUpdate(): void {
    this.hasWorked ||= !this.state.failure;
  }

  /** A renderer that was swapped for one with other hooks fails once, and works when it is mounted anew. */
  override componentDidCatch(): void {
    if (this.hasWorked) this.setState({ failure: undefined });
    this.hasWorked = false;
  }

  override render(): ReactNode {
    return this.state.failure ? this.props.fallback(this.state.failure.error) : this.props.children;
  }
}
