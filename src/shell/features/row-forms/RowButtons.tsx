import { CopyPlus, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { Button } from '../../ui/index.ts';
import { RowFormsContext } from './context.ts';
import { ROW_KEYS } from './offers.ts';
import { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
import type { RowAction } from './types.ts';

const ICONS = { add: <Plus />, edit: <Pencil />, clone: <CopyPlus />, delete: <Trash2 /> };

/** The buttons above the grid. They act on the active row. */
export function RowButtons({ offers }: { offers: RowAction[] }): ReactNode {
  const words = useStrings(ROW_FORMS_LAZY_STRINGS);
  const { runRowAction } = useFeature(RowFormsContext);
  return (
    <div role="group" aria-label={words.title} className="gs-inline">
      {offers.map((action) => (
        <Button
          key={action}
          size="small"
          variant={action === 'add' ? 'outlined' : 'text'}
          icon={ICONS[action]}
          title={`${words[action]} (${ROW_KEYS[action][0]})`}
          onClick={() => runRowAction(action)}
        >
          {words[action]}
        </Button>
      ))}
    </div>
  );
}
