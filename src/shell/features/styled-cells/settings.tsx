import { Paintbrush } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { RuleList, RuleMenu } from '../rule-editor/index.ts';
import { styledCellDialog } from './dialogs.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

export function StyledCellsSection(): ReactNode {
  return (
    <RuleList
      kind="styledCell"
      editor={styledCellDialog}
      icon={<Paintbrush />}
      words={useStrings(STYLED_CELLS_LAZY_STRINGS)}
    />
  );
}

export function StyledCellsWidget(): ReactNode {
  return (
    <RuleMenu
      kind="styledCell"
      editor={styledCellDialog}
      icon={<Paintbrush />}
      words={useStrings(STYLED_CELLS_LAZY_STRINGS)}
    />
  );
}
