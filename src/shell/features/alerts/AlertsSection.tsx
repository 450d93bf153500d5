import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AlertDefinition } from '../../../../state/index.ts';
import { useStrings } from '../../core/hooks.ts';
import { RuleList } from '../rule-editor/index.ts';
import { alertDialog } from './dialogs.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';

export function AlertsSection(): ReactNode {
  const words = useStrings(ALERTS_LAZY_STRINGS);
  return (
    <RuleList
      kind="alert"
      editor={alertDialog}
      icon={<Bell />}
      words={words}
      describe={({ trigger = 'rowChanged' }: AlertDefinition) => words.triggers[trigger]}
    />
  );
}
