import { useState, type ReactNode } from 'react';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Button } from '../../ui/Button.tsx';
import { ExpressionField } from '../expression-editor/index.ts';
import { GRID_FILTER_CHECKS } from './active.ts';
import { FiltersContext } from './context.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';

export function GridFilterDialog({ onClose }: DialogProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const { view } = useShellStore();
  const { filterApi } = useFeature(FiltersContext);
  const [expression, setExpression] = useState(view.gridFilter ?? '');
  const [isValid, setValid] = useState(false);
  const isEmpty = !expression.trim();
  return (
    <PreviewDialog
      size="large"
      title={words.gridFilter}
      footer={
        <Button variant="text" disabled={isEmpty} onClick={() => setExpression('')}>
          {words.clear}
        </Button>
      }
      canApply={isValid || isEmpty}
      hasDraft={expression !== (view.gridFilter ?? '')}
      onApply={() => filterApi.setGridFilter(expression)}
      onClose={onClose}
    >
      <ExpressionField
        browse
        autoFocus
        label={words.gridFilterLabel}
        allow={GRID_FILTER_CHECKS.allow}
        expect="boolean"
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
