import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { RuleList, RuleMenu } from '../rule-editor/index.ts';
import { flashingCellDialog } from './dialogs.ts';
import { FLASHING_LAZY_STRINGS } from './lazy-strings.ts';

export function FlashingSection(): ReactNode {
  return (
    <RuleList
      kind="flashingCell"
      editor={flashingCellDialog}
      icon={<Zap />}
      words={useStrings(FLASHING_LAZY_STRINGS)}
    />
  );
}

export function FlashingWidget(): ReactNode {
  return (
    <RuleMenu
      kind="flashingCell"
      editor={flashingCellDialog}
      icon={<Zap />}
      words={useStrings(FLASHING_LAZY_STRINGS)}
    />
  );
}
