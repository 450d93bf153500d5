import { fireEvent, screen } from '@testing-library/react';
import { useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { useInfinitePortalContainer } from '../../../../src/grid/index.ts';
import { renderGrid } from '../../render.tsx';

const withColumn = (column) => renderGrid({ table: { columns: { name: { field: 'name', ...column } } } });

test.each([
  ['header', 'header'],
  ['renderHeader', 'all'],
  ['renderSortIcon', 'sortIcon'],
  ['renderFilterIcon', 'filterIcon'],
  ['renderMenuIcon', 'menuIcon'],
])('%s wraps its part of the bag once under StrictMode', (renderer, part) => {
  const grid = withColumn({ [renderer]: ({ renderBag }) => <mark>{renderBag[part]}</mark> });
  expect(grid.all('mark')).toHaveLength(1);
});

test('a header that renders again for its own state wraps its name once', () => {
  function Header({ renderBag }) {
    const [count, setCount] = useState(0);
    return (
      <mark onClick={() => setCount(count + 1)}>
        {renderBag.header} {count}
      </mark>
    );
  }
  const grid = withColumn({ header: Header, defaultSortable: false });
  fireEvent.click(grid.all('mark')[0]);
  expect(grid.header('name').textContent).toBe('name 1');
});

test('a header can open a portal in its first render, and finds it in the page', () => {
  const connected = new Set();
  function Header() {
    const popup = useRef(null);
    useLayoutEffect(() => {
      connected.add(popup.current.isConnected);
    }, []);
    return createPortal(<output ref={popup}>Popup</output>, useInfinitePortalContainer());
  }
  const grid = withColumn({ header: Header });
  expect(screen.getByText('Popup').closest('.gs-root')).toBe(grid.container.firstChild);
  expect([...connected]).toEqual([true]);
});
