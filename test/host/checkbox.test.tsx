import { fireEvent, render, screen } from '@testing-library/react';
import { components, DataSource, InfiniteTable, type CheckBoxProps } from 'gridshell';
import { expect, test, vi } from 'vitest';

test("a replacement for the grid's checkbox may report null, which selects nothing", () => {
  const CheckBox = ({ onChange, domProps }: CheckBoxProps) => (
    <components.CheckBox checked={false} domProps={domProps} onChange={() => onChange?.(null)} />
  );
  const onRowSelectionChange = vi.fn();
  render(
    <DataSource
      primaryKey="id"
      data={[{ id: 1 }]}
      defaultRowSelection={{ defaultSelection: false, selectedRows: [1] }}
      onRowSelectionChange={onRowSelectionChange}
    >
      <InfiniteTable
        columns={{ id: { field: 'id', renderSelectionCheckBox: true } }}
        components={{ CheckBox }}
      />
    </DataSource>,
  );
  fireEvent.click(screen.getAllByRole('checkbox')[0]);
  expect(onRowSelectionChange.mock.lastCall?.[0]).toMatchObject({
    defaultSelection: false,
    selectedRows: [],
  });
});
