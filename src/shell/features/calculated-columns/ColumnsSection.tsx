import { Copy, Pencil, SquareFunction, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useColumnModel,
  useDialogs,
  useI18n,
  useNotifier,
  useShellState,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { ReadOnlyMark } from '../../core/ReadOnlyMark.tsx';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { VIEWS_STRINGS } from '../views/index.ts';
import { createColumnId } from './column-id.ts';
import { confirmDelete } from './confirm-delete.ts';
import { CalculatedColumnsContext } from './context.ts';
import { getOwnerViewId, type DefinitionKind } from './definitions.ts';
import { calculatedColumnDialog, namedQueryDialog } from './dialogs.ts';
import { isDefinitionLocked } from './locks.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';

interface EntryProps {
  kind: DefinitionKind;
  id: string;
  label: string;
  expression: string;
  error?: string;
}

function Entry({ kind, id, label, expression, error }: EntryProps): ReactNode {
  const words = useStrings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { calculatedColumnApi } = useFeature(CalculatedColumnsContext);
  const { copyOf } = useStrings(VIEWS_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const isLocked = useShellState((state) => isDefinitionLocked(state, kind, id));
  const mayChange = useCan('calculatedColumn_edit') && !isLocked;
  const mayDuplicate = useCan(['calculatedColumn_edit', 'currentView_edit']) && isLocked;
  const duplicate = (): void => {
    const original = calculatedColumnApi.getCalculatedColumns().find((column) => column.id === id);
    const name = copyOf(label);
    const copy = {
      ...original,
      expression,
      id: createColumnId(name, store.state),
      label: name,
      readOnly: undefined,
    };
    calculatedColumnApi.createCalculatedColumn(copy);
    dialogs.open(calculatedColumnDialog, copy.id);
  };
  const edit = (): void =>
    dialogs.open(kind === 'namedQueries' ? namedQueryDialog : calculatedColumnDialog, id);
  const remove = (): Promise<void> =>
    confirmDelete({ store, columnModel, dialogs, i18n, calculatedColumnApi }, kind, id);
  return (
    <li>
      <div className="gs-grow">
        <strong>{label}</strong>{' '}
        {getOwnerViewId(store, kind, id) && <span className="gs-field-hint">{words.thisView}</span>}
        <div className="gs-code-text gs-muted gs-ellipsis" title={expression}>
          {expression}
        </div>
        <div className="gs-field-error">{error}</div>
      </div>
      {isLocked && <ReadOnlyMark />}
      {mayDuplicate && (
        <IconButton
          icon={<Copy />}
          label={common.duplicateNamed(label)}
          onClick={() => notifier.attempt(duplicate)}
        />
      )}
      {mayChange && <IconButton icon={<Pencil />} label={words.editNamed(label)} onClick={edit} />}
      {mayChange && (
        <IconButton
          icon={<Trash2 />}
          label={words.deleteNamed(label)}
          onClick={() => notifier.attempt(remove)}
        />
      )}
    </li>
  );
}

/** The section of the settings that lists the calculated columns and the named queries. */
export function ColumnsSection(): ReactNode {
  const columnModel = useColumnModel();
  const dialogs = useDialogs();
  const { availableColumns, namedQueries } = useView();
  const words = useStrings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const columns = availableColumns.filter(({ expression }) => expression !== undefined);
  const mayEdit = useCan('calculatedColumn_edit');
  const mayChangeView = useCan('currentView_edit');
  const queries = Object.entries(namedQueries);
  return (
    <>
      <Group
        title={words.title}
        actions={
          mayEdit &&
          mayChangeView && (
            <Button icon="add" onClick={() => dialogs.open(calculatedColumnDialog)}>
              {words.create}
            </Button>
          )
        }
      >
        {columns.length ? (
          <ul className="gs-list">
            {columns.map(({ id, label, expression = '' }) => (
              <Entry
                key={id}
                kind="availableColumns"
                id={id}
                label={label}
                expression={expression}
                error={columnModel.set.error(id)?.message}
              />
            ))}
          </ul>
        ) : (
          <EmptyState icon={<SquareFunction />} title={words.none} hint={words.noneHint} />
        )}
      </Group>
      <Group
        title={words.queries}
        actions={
          mayEdit && (
            <Button icon="add" onClick={() => dialogs.open(namedQueryDialog)}>
              {words.createQuery}
            </Button>
          )
        }
      >
        {queries.length ? (
          <ul className="gs-list">
            {queries.map(([name, { expression }]) => (
              <Entry
                key={name}
                kind="namedQueries"
                id={name}
                label={name}
                expression={expression}
                error={columnModel.set.compile(expression).error?.message}
              />
            ))}
          </ul>
        ) : (
          <span className="gs-muted">{words.noQueries}</span>
        )}
      </Group>
    </>
  );
}
