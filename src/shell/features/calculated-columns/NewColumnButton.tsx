import { SquareFunction } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDialogs, useStrings } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { calculatedColumnDialog } from './dialogs.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';

export function NewColumnButton(): ReactNode {
  const dialogs = useDialogs();
  const words = useStrings(CALCULATED_COLUMNS_STRINGS);
  return (
    <Button
      variant="text"
      icon={<SquareFunction />}
      title={words.create}
      onClick={() => dialogs.open(calculatedColumnDialog)}
    >
      {words.widget}
    </Button>
  );
}
