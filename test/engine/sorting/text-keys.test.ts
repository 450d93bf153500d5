import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOf, setPace, table, update } from '../support.ts';

/** Letters that some language joins, splits, ignores or moves. */
const PIECES = [
  ..."abcdhilnosuyzACHZ019 -_.'@åäöéèñüßæœøþđłıİčžšйиёеαά中😀\u0301\u030a\u00ad\t",
  ..."aa ch Ch c'h cs ccs dz dzs ddzs ll lj dž ng ss ae l·l 10".split(' '),
];
const PREFIXES = [
  '',
  '',
  'abbo',
  'abbot',
  'abbots',
  'Abbots ',
  'ábbots ford ',
  'a long and shared beginning ',
];
const texts = fc.sample(
  fc.noBias(
    fc
      .tuple(
        fc.constantFrom(...PREFIXES),
        fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }),
      )
      .map(([prefix, pieces]) => prefix + pieces.join('')),
  ),
  { seed: 1, numRuns: 6000 },
);

const LANGUAGES = [
  'en',
  'sv',
  'da',
  'cs',
  'hu',
  'hr',
  'lt',
  'tr',
  'br',
  'cy',
  'th',
  'ru',
  'el',
  'ja',
  'fr-CA',
];
const LOCALES = [...LANGUAGES, 'de-u-co-phonebk', 'es-u-co-trad', 'en-u-kn', 'en-u-kf-upper'];

test.each(LOCALES)('a long sort of text is that of the collator of %s', (locale) => {
  const { compare } = new Intl.Collator(locale);
  const rows = rowsOf(texts);
  for (const dir of [1, -1]) {
    // Short chunks leave more of the work to partitions, and long ones to blocks.
    setPace({ chunk: dir > 0 ? 32 : 1024 });
    const expected = rows.toSorted((a, b) => dir * compare(a.v, b.v));
    const found = table(rows, { locale, sort: [{ value: 'v', dir }] }).filteredData();
    expect(found.find((row, index) => row !== expected[index])).toBeUndefined();
  }
});

test('a text that has changed is sorted by its new letters', () => {
  const source = table(rowsOf(texts), { locale: 'en', sort: [{ value: 'v', dir: 1 }] });
  source.filteredData();
  source.apply([update(7, { v: 'zzzz' })]);
  source.filteredData();
  source.setQuery({
    filters: [],
    groupBy: [],
    aggregates: {},
    locale: 'en',
    sort: [{ value: 'v', dir: -1 }],
  });

  const { compare } = new Intl.Collator('en');
  const found = source.filteredData().map((row) => row.v);
  expect(found).toEqual(found.toSorted((a, b) => compare(b, a)));
});
