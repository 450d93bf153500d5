import { expect, test } from 'vitest';
import { useWorkbench } from '../../../support/workbench.ts';

const open = useWorkbench();

test('the editor is styled, and breaks no rule, under a strict content security policy', async () => {
  const page = await open('birdstrikes');
  await page.getByRole('button', { name: 'Grid filter' }).click();
  const editor = page.getByRole('textbox', { name: 'Show the rows where' });
  await editor.pressSequentially('[sped] > 300');
  await page.getByRole('button', { name: 'Use [speed]' }).click();
  expect(await editor.evaluate((element) => getComputedStyle(element).whiteSpace)).toBe('break-spaces');
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByRole('button', { name: 'Remove the filter Grid filter [speed] > 300' }).waitFor();
});
