import { Component, type ReactNode } from 'react';
import { errorText } from '../../../expressions/values/index.ts';
import { useStrings } from '../core/context.ts';

function Failure({ reason }: { reason: string }): ReactNode {
  return (
    <span role="alert" className="gs-field-error">
      {useStrings().common.partFailed(reason)}
    </span>
  );
}

/** Keeps a widget or a dialog that throws from taking the grid with it. With `onError`, that tells the user instead. */
export class Boundary extends Component<
  { children: ReactNode; onError?: (reason: string) => void },
  { reason?: string }
> {
  override state: { reason?: string } = {};

  static getDerivedStateFromError(error: unknown): { reason: string } {
    return { reason: errorText(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(errorText(error));
  }

  override render(): ReactNode {
    const { reason } = this.state;
    if (reason === undefined) return this.props.children;
    return !this.props.onError && <Failure reason={reason} />;
  }
}
