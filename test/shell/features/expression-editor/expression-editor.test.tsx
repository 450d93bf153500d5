import { act, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { renderShell } from '../../support/render-shell.tsx';

const nextFrame = () => act(() => new Promise((resolve) => requestAnimationFrame(resolve)));

test("the editor opens in a host's jsdom test, and measures itself without an error", async () => {
  const onError = vi.fn();
  window.addEventListener('error', onError);
  onTestFinished(() => window.removeEventListener('error', onError));
  const { filterApi } = (await renderShell()).api;
  act(() => filterApi.setGridFilter('[qty] > 5'));
  act(() => filterApi.showGridFilter());

  const editor = await screen.findByRole('textbox', { name: 'Show the rows where' });
  await nextFrame();

  expect(editor.textContent).toBe('[qty] > 5');
  expect(onError).not.toHaveBeenCalled();
});
