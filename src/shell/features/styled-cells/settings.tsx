import { Paintbrush } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from '../../core/context.ts';
import { RuleList, RuleMenu } from '../rules/RuleList.tsx';

export function StyledCellsSection(): ReactNode {
  return <RuleList kind="styledCell" icon={<Paintbrush />} words={useStrings().styledCells} />;
}

export function StyledCellsWidget(): ReactNode {
  return <RuleMenu kind="styledCell" icon={<Paintbrush />} words={useStrings().styledCells} />;
}
