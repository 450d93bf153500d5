import { describe, expect, test } from 'vitest';
import { FILE_LIMITS, readTable } from '../../../src/files/index.ts';
import { readText } from '../support.ts';

describe('refusals', () => {
  test.each([
    ['', {}, 'empty', /empty/],
    [' \n\n', {}, 'empty', /empty/],
    ['a,b\n1,2\n3,"x\n4,5', {}, 'malformed', /Row 3.*quote/],
    ['a,b\n1,"x"y\n2,"z"\n', {}, 'malformed', /Row 2.*quote/],
    ['<html><table>', { name: 'a.xls' }, 'unsupported', /HTML/],
    ['a\n1', { types: { b: 'text' } }, 'option', /"b"/],
    ['a\n1', { encoding: 'klingon' }, 'option', /klingon/],
    ['a\n1', { headerRow: 9 }, 'option', /headerRow/],
    ['a\n1', { dateOrder: 'dmy' }, 'option', /day-first/],
    ['a,'.repeat(FILE_LIMITS.columns + 1), {}, 'limit', /16,384 columns/],
  ])('of case %# name the cause', async (text, options, code, message) => {
    await expect(readText(text, options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('a file over the size limit is refused unread', async () => {
    await expect(readTable(new ArrayBuffer(FILE_LIMITS.bytes + 1))).rejects.toThrow('limit of 300 MB');
  });
});

test('progress rises to 1, and a signal stops the work', async () => {
  const text = `id,name\n${'1,Alder\n'.repeat(20_000)}`;
  const seen = [];
  await readText(text, { onProgress: ({ fraction }) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen[0]).toBe(0);
  expect(seen.at(-1)).toBe(1);
  const controller = new AbortController();
  await expect(
    readText(text, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
});
