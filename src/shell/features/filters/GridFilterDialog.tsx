import { useState, type ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { ExpressionField } from '../expression-editor/ExpressionField.tsx';
import { Button } from '../../ui/Button.tsx';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { GRID_FILTER_CHECKS } from './active.ts';

export function GridFilterDialog({ onClose }: DialogProps): ReactNode {
  const { api, strings, view, sourceProps } = useShell();
  const [expression, setExpression] = useState(view.gridFilter ?? '');
  const [isValid, setValid] = useState(false);
  const isEmpty = !expression.trim();
  return (
    <PreviewDialog
      size="large"
      title={strings.filters.gridFilter}
      footer={
        <Button variant="text" disabled={isEmpty} onClick={() => setExpression('')}>
          {strings.filters.clear}
        </Button>
      }
      canApply={isValid || isEmpty}
      hasDraft={expression !== (view.gridFilter ?? '')}
      onApply={() => api.filterApi.setGridFilter(expression)}
      onClose={onClose}
    >
      <ExpressionField
        browse
        autoFocus
        label={strings.filters.gridFilterLabel}
        allow={sourceProps?.lazyLoad ? ['row'] : GRID_FILTER_CHECKS.allow}
        expect="boolean"
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
