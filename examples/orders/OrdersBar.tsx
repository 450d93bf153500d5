import { components } from 'gridshell';
import type { ReactNode } from 'react';
import { USERS, type User } from './model.ts';

const { Checkbox, Select } = components;

interface OrdersBarProps {
  user: User;
  isBatch: boolean;
  onUserChange(user: User): void;
  onBatchChange(isBatch: boolean): void;
}

/** What your application has around the page: who is signed in. An unsaved batch waits for its user to come back. */
export function OrdersBar({ user, isBatch, onUserChange, onBatchChange }: OrdersBarProps): ReactNode {
  return (
    <div className="example-bar">
      <Select
        aria-label="User"
        value={user.userId}
        options={USERS.map(({ userId, userName, role }) => ({
          value: userId,
          label: `${userName} (${role})`,
        }))}
        onChange={(id) => onUserChange(USERS.find(({ userId }) => userId === id) ?? user)}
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
