import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from './hooks.ts';
import { COMMON_STRINGS } from './services/strings.ts';

/** The padlock that stands where the buttons to change something would. `hint` says more in its tooltip. */
export function ReadOnlyMark({ hint }: { hint?: string }): ReactNode {
  const { readOnly } = useStrings(COMMON_STRINGS);
  return (
    <span className="gs-read-only" role="img" aria-label={readOnly} title={hint ?? readOnly}>
      <Lock />
    </span>
  );
}
