import { DAY_MS, FIRST_SURE_SERIAL, UNIX_EPOCH_SERIAL } from '../excel.ts';
import { clockToIso } from './dates.ts';
import { attribute, elements } from './xml.ts';

/** Gives the value that a stored number stands for under a cell's format. */
export type NumberReader = (value: number) => number | string;

const LAST_SERIAL = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Excel does not store the formats that it has built in. These stand in for them: only the kind matters. */
function builtInCode(id: number): string {
  if (id === 22) return 'd h';
  if ((id >= 18 && id <= 21) || id === 32 || id === 33 || (id >= 45 && id <= 47)) return 'h';
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd' : '';
}

function duration(days: number): string {
  const millis = Math.round(Math.abs(days) * DAY_MS);
  const hours = String(Math.floor(millis / 3_600_000)).padStart(2, '0');
  return `${days < 0 ? '-' : ''}${hours}${clockToIso(millis % 3_600_000, true).slice(13)}`;
}

function readerFor(code: string, from1904: boolean): NumberReader {
  // The postcode format: 501 is shown, and meant, as 00501.
  if (/^0{2,}$/.test(code))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : value;
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const hasTime = /[hs]/i.test(letters);
  if (!/[dy]|mmm/i.test(letters))
    return hasTime ? (value) => (Math.abs(value) > LAST_SERIAL ? value : duration(value)) : (value) => value;
  return (value) => {
    if (value < 0 || value >= LAST_SERIAL + 1) return value;
    const serial = from1904
      ? value + DAYS_FROM_1900_TO_1904
      : value < FIRST_SURE_SERIAL - 1
        ? value + 1
        : value;
    return clockToIso(Math.round((serial - UNIX_EPOCH_SERIAL) * DAY_MS), hasTime);
  };
}

/** A reader for each cell style of a workbook. */
export function numberReaders(styles: string, from1904: boolean): NumberReader[] {
  const within = (parent: string, name: string): ReturnType<typeof elements> =>
    elements(elements(styles, parent)[0]?.content ?? '', name);
  const codes = new Map(
    within('numFmts', 'numFmt').map((format) => [
      attribute(format, 'numFmtId'),
      attribute(format, 'formatCode'),
    ]),
  );
  return within('cellXfs', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId');
    return readerFor(codes.get(id) ?? builtInCode(Number(id)), from1904);
  });
}
