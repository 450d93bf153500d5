import type { ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** Says why a column's values could not be listed, and offers to try again. */
export function ListingFailure({ error, onRetry }: { error: string; onRetry: () => void }): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const retryButton = (
    <Button size="small" onClick={onRetry}>
      {common.retry}
    </Button>
  );
  return (
    <Notice type="error" action={retryButton}>
      {error}
    </Notice>
  );
}
