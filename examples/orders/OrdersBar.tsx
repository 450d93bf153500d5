import { components } from 'gridshell';
import { useEffect, type ReactNode } from 'react';
import { USERS, type User } from './model.ts';

const { Checkbox, Select } = components;

interface OrdersBarProps {
  user: User;
  isBatch: boolean;
  onUserChange(user: User): void;
  onBatchChange(isBatch: boolean): void;
  hasUnsavedChanges(): boolean;
}

/** What your application has around the page: who is signed in, and a router that asks before a batch is left. */
export function OrdersBar({
  user,
  isBatch,
  onUserChange,
  onBatchChange,
  hasUnsavedChanges,
}: OrdersBarProps): ReactNode {
  const mayLeave = (): boolean => !hasUnsavedChanges() || confirm('Discard your unsaved changes?');

  // The shell asks before the document closes, but cannot stop a change of page within it.
  useEffect(() => {
    const guard = (event: NavigateEvent): void => {
      if (event.hashChange && event.cancelable && !mayLeave()) event.preventDefault();
    };
    window.navigation?.addEventListener('navigate', guard);
    return () => window.navigation?.removeEventListener('navigate', guard);
  });

  return (
    <div className="example-bar">
      <Select
        aria-label="User"
        value={user.userId}
        options={USERS.map(({ userId, userName, role }) => ({
          value: userId,
          label: `${userName} (${role})`,
        }))}
        onChange={(id) => mayLeave() && onUserChange(USERS.find(({ userId }) => userId === id) ?? user)}
      />
      <span className="example-hint">This switch stands in for signing in.</span>
      {user.role === 'editor' && (
        <Checkbox checked={isBatch} onChange={onBatchChange}>
          Hold my changes until I save
        </Checkbox>
      )}
    </div>
  );
}
