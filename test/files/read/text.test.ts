import { expect, test } from 'vitest';
import { readTable } from '../../../src/files/index.ts';
import { messagesOf } from '../support.ts';

/** A file of one value in a code page of single bytes. */
function encode(value, encoding) {
  const allBytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = [...new TextDecoder(encoding).decode(allBytes, { stream: true })];
  return Uint8Array.from(`k;v\n1;${value}\n`, (character) => characters.indexOf(character));
}

test.each([
  ['windows-1252', 'Gebühr für März, 5 €'],
  ['windows-1252', 'Prélèvement à l’étranger n° 5'],
  ['windows-1252', '¿Comisión del año? 1ª vez, 20 m²'],
  ['windows-1252', 'Müller, Peña, Søren, João'],
  ['windows-1250', 'Opłata za kartę, Łódź, środki'],
  ['iso-8859-2', 'Wpłata własna, środki bieżące'],
])('%s is detected in %s, with a warning', async (encoding, value) => {
  const table = await readTable(encode(value, encoding));
  expect(table.rows[0].v).toBe(value);
  expect(messagesOf(table)).toMatch(/not UTF-8/);
});

test.each([
  ['windows-1250', 'Poplatek za vedení účtu, převod'],
  ['windows-1250', 'Plaćanje računa, tekući trošak'],
  ['windows-1250', 'Plată către furnizor în ţară'],
  ['windows-1254', 'Kira ödemesi, alışveriş, sağlık'],
  ['windows-1257', 'Mokėjimas už paslaugą į sąskaitą'],
  ['windows-1251', 'Оплата услуг'],
  ['koi8-r', 'Оплата услуг'],
  ['windows-1253', 'Πληρωμή'],
  ['macintosh', 'Café crème, hôtel'],
])('%s is detected or offered for %s, and never misread', async (encoding, value) => {
  const bytes = encode(value, encoding);
  const answer = (error) => {
    expect(error.choices.map((choice) => choice.value)).toContain(encoding);
    return readTable(bytes, { encoding });
  };
  const table = await readTable(bytes).catch(answer);
  expect(table.rows[0].v).toBe(value);
});

test('each choice shows a word as it would be read', async () => {
  const { choices } = await readTable(encode('Оплата', 'windows-1251')).catch((error) => error);
  expect(choices).toContainEqual({ value: 'windows-1251', label: 'Cyrillic: Оплата' });
});
