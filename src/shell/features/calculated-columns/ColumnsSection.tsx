import { Pencil, SquareFunction, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell, useView } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { confirmDelete } from './confirm-delete.ts';
import { ownerOf } from './definitions.ts';

interface EntryProps {
  kind: 'availableColumns' | 'namedQueries';
  id: string;
  label: string;
  expression: string;
  error?: string;
}

function Entry({ kind, id, label, expression, error }: EntryProps): ReactNode {
  const shell = useShell();
  const words = shell.strings.calculatedColumns;
  const edit = (): void => shell.openDialog(kind === 'namedQueries' ? 'namedQuery' : 'calculatedColumn', id);
  return (
    <li>
      <div className="gs-grow">
        <strong>{label}</strong>{' '}
        {ownerOf(shell, kind, id) && <span className="gs-field-hint">{words.thisView}</span>}
        <div className="gs-code-text gs-muted gs-ellipsis" title={expression}>
          {expression}
        </div>
        <div className="gs-field-error">{error}</div>
      </div>
      <IconButton icon={<Pencil />} label={words.editNamed(label)} onClick={edit} />
      <IconButton
        icon={<Trash2 />}
        label={words.deleteNamed(label)}
        onClick={() => shell.attempt(() => confirmDelete(shell, kind, id))}
      />
    </li>
  );
}

export function ColumnsSection(): ReactNode {
  const shell = useShell();
  const { availableColumns, namedQueries } = useView();
  const words = shell.strings.calculatedColumns;
  const columns = availableColumns.filter(({ expression }) => expression !== undefined);
  const queries = Object.entries(namedQueries);
  return (
    <>
      <Group
        title={words.title}
        actions={
          <Button icon="add" onClick={() => shell.openDialog('calculatedColumn')}>
            {words.create}
          </Button>
        }
      >
        {columns.length ? (
          <ul className="gs-list">
            {columns.map(({ id, label, expression }) => (
              <Entry
                key={id}
                kind="availableColumns"
                id={id}
                label={label}
                expression={expression!}
                error={shell.columns.error(id)?.message}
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
          <Button icon="add" onClick={() => shell.openDialog('namedQuery')}>
            {words.createQuery}
          </Button>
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
                error={shell.columns.compile(expression).error?.message}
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
