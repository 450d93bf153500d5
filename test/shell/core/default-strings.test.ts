import { defaultStrings } from 'gridshell';
import { expect, test } from 'vitest';
import type { StringSection } from '../../../src/shell/core/services/i18n.ts';

const FILES = import.meta.glob<Record<string, StringSection>>(
  '../../../src/shell/features/**/lazy-strings.ts',
  {
    eager: true,
  },
);
const SECTIONS = Object.values(FILES).flatMap((exported) => Object.values(exported));

test.each(SECTIONS)('defaultStrings holds the words of $name that load on demand', ({ name, defaults }) => {
  expect(defaultStrings).toMatchObject({ [name]: defaults });
});
