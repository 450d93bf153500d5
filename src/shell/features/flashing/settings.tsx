import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from '../../core/context.ts';
import { RuleList, RuleMenu } from '../rules/RuleList.tsx';

export function FlashingSection(): ReactNode {
  return <RuleList kind="flashingCell" icon={<Zap />} words={useStrings().flashing} />;
}

export function FlashingWidget(): ReactNode {
  return <RuleMenu kind="flashingCell" icon={<Zap />} words={useStrings().flashing} />;
}
