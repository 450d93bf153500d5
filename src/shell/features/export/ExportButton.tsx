import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WidgetProps } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ExportContext } from './context.ts';
import { EXPORT_STRINGS } from './strings.ts';
import type { ExportScope } from './types.ts';

/** The widget's `value` names the report that its dialog starts on. Any other, such as `Current Data`, is the view. */
const SCOPES = new Map<unknown, ExportScope>([
  ['All Data', 'all'],
  ['Selected Data', 'selection'],
]);

export function ExportButton({ value }: WidgetProps): ReactNode {
  const { exportApi } = useFeature(ExportContext);
  const words = useStrings(EXPORT_STRINGS);
  return (
    <IconButton
      icon={<Download />}
      label={words.title}
      onClick={() => exportApi.showExportDialog(SCOPES.get(value))}
    />
  );
}
