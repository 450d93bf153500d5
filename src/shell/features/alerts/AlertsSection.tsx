import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AlertDefinition } from '../../../../state/index.ts';
import { useStrings } from '../../core/context.ts';
import { RuleList } from '../rules/RuleList.tsx';

export function AlertsSection(): ReactNode {
  const words = useStrings().alerts;
  return (
    <RuleList
      kind="alert"
      icon={<Bell />}
      words={words}
      describe={({ trigger = 'rowChanged' }: AlertDefinition) => words.triggers[trigger]}
    />
  );
}
