import { Component, type ReactNode } from 'react';
import { errorText } from '../../../expressions/values/index.ts';
import { useUi } from './context.tsx';

interface BoundaryProps {
  children: ReactNode;
  /** Takes over reporting the failure. Without it, the reason shows in place of the children. */
  onError?: (reason: string) => void;
}

interface BoundaryState {
  reason?: string;
}

function Failure({ reason }: { reason: string }): ReactNode {
  const { strings } = useUi();
  return (
    <span role="alert" className="gs-field-error">
      {strings.partFailed(reason)}
    </span>
  );
}

/** Keeps a widget or a dialog that throws from unmounting the rest of the application. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { reason: errorText(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(errorText(error));
  }

  override render(): ReactNode {
    const { reason } = this.state;
    if (reason === undefined) return this.props.children;
    return this.props.onError ? null : <Failure reason={reason} />;
  }
}
