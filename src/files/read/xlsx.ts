import { checkOption, counted, FileError, quoted } from '../errors.ts';
import { columnIndex, unescapeXml } from '../excel.ts';
import { checkTableSize, FILE_LIMITS, tooMany } from '../limits.ts';
import { PARSED, Tally, type Job, type RawTable } from './job.ts';
import { Sheet } from './sheet.ts';
import { numberReaders, type NumberReader } from './xlsx-formats.ts';
import { attribute, elements, streamElements, type XmlElement } from './xml.ts';
import { Archive } from './zip.ts';

interface Workbook {
  sheets: { name: string; path: string; hidden: boolean }[];
  strings: string[];
  readers: NumberReader[];
}

/** The parts that the part at `path` refers to. */
async function relationsOf(
  archive: Archive,
  path: string,
): Promise<{ id?: string; type?: string; path: string }[]> {
  const xml = await archive.text(path.replace(/[^/]*$/, '_rels/$&.rels'));
  return elements(xml, 'Relationship').map((relation) => ({
    id: attribute(relation, 'Id'),
    type: attribute(relation, 'Type')?.split('/').at(-1),
    path: resolvePath(path, attribute(relation, 'Target') ?? ''),
  }));
}

function resolvePath(base: string, target: string): string {
  const joined = target.startsWith('/') ? target.slice(1) : base.replace(/[^/]*$/, '') + target;
  return joined.replace(/[^/]+\/\.\.\/|(?<=^|\/)\.\//g, '');
}

/** Joins the runs of rich text, leaving out the pronunciation hints of Japanese. */
function richText(xml: string): string {
  const runs = xml.includes('rPh') ? xml.replace(/<((?:\w+:)?rPh)\b[^]*?(?:<\/\1>|$)/g, '') : xml;
  return elements(runs, 't')
    .map(({ content }) => unescapeXml(content))
    .join('');
}

async function openWorkbook(archive: Archive, { pace }: Job): Promise<Workbook> {
  const path =
    (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const xml = path.endsWith('.xml') ? await archive.text(path) : '';
  const relations = await relationsOf(archive, path);
  const sheets = elements(xml, 'sheet').flatMap((sheet) => {
    const part = relations.find(({ id, type }) => type === 'worksheet' && id === attribute(sheet, 'id'));
    return part
      ? [
          {
            name: attribute(sheet, 'name') ?? '',
            path: part.path,
            hidden: /hidden/i.test(attribute(sheet, 'state') ?? ''),
          },
        ]
      : [];
  });
  if (!sheets.length) {
    throw new FileError(
      'unsupported',
      'The file is a zip archive but not an XLSX workbook. Unpack it, or save it as .xlsx.',
    );
  }
  const pathOf = (wanted: string): string => relations.find(({ type }) => type === wanted)?.path ?? '';
  const from1904 = elements(xml, 'workbookPr').some((settings) =>
    /^(?:1|true)$/.test(attribute(settings, 'date1904') ?? ''),
  );
  const readers = numberReaders(await archive.text(pathOf('styles')), from1904);
  const strings: string[] = [];
  pace.stage(0.1);
  if (archive.has(pathOf('sharedStrings'))) {
    for await (const batch of streamElements(archive.pieces(pathOf('sharedStrings')), 'si')) {
      for (const { content } of batch) strings.push(richText(content));
      if (strings.length > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, 'cell');
    }
  }
  return { sheets, strings, readers };
}

/** Undefined for a formula whose result was never saved. */
function cellValue(cell: XmlElement, { strings, readers }: Workbook): unknown {
  if (!cell.content) return null;
  const type = attribute(cell, 't') ?? 'n';
  if (type === 'inlineStr') return richText(cell.content);
  const stored = elements(cell.content, 'v')[0]?.content;
  if (!stored) {
    const [formula] = elements(cell.content, 'f');
    return formula && (type !== 'str' || stored === undefined) ? undefined : null;
  }
  if (type === 'b') return stored === '1' || stored === 'true';
  if (type === 's') {
    if (strings[+stored] === undefined)
      throw new FileError('malformed', 'The workbook is damaged: the text of a cell is missing.');
    return strings[+stored];
  }
  const number = Number(stored);
  if (
    type !== 'n' ||
    !Number.isFinite(number) ||
    (!Number.isSafeInteger(number) && /^-?\d+$/.test(stored) && String(number) !== stored)
  ) {
    return unescapeXml(stored);
  }
  return readers[Number(attribute(cell, 's') ?? 0)]?.(number) ?? number;
}

async function readSheet(archive: Archive, path: string, workbook: Workbook, job: Job): Promise<Sheet> {
  const sheet = new Sheet(job, true);
  const unsaved = new Tally();
  let number = 0;
  for await (const batch of streamElements(archive.pieces(path), 'row')) {
    for (const row of batch) {
      number = Number(attribute(row, 'r') ?? number + 1);
      const cells: unknown[] = [];
      let column = -1;
      for (const cell of elements(row.content, 'c')) {
        const reference = attribute(cell, 'r');
        column = reference ? columnIndex(reference) : column + 1;
        checkTableSize(0, column + 1);
        const value = cellValue(cell, workbook);
        if (value === undefined) unsaved.add(number);
        else if (value !== null) cells[column] = value;
      }
      sheet.add(cells, number);
    }
  }
  if (unsaved.count) {
    const where = `${counted(unsaved.count, 'formula')}, from row ${unsaved.first} on`;
    job.warn(
      'skipped',
      `No result is saved for ${where}. Those cells are blank until a spreadsheet saves the file again.`,
    );
  }
  return sheet;
}

/** Reads the chosen sheet, or else the first visible one that holds a table. */
export async function readXlsx(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const archive = new Archive(bytes, job.pace);
  const workbook = await openWorkbook(archive, job);
  const sheets = workbook.sheets.map(({ name }) => name);
  const chosen = job.options.sheet;
  checkOption('sheet', chosen, sheets);
  const candidates = workbook.sheets
    .filter(({ name }) => (chosen ?? name) === name)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden));
  job.pace.stage(PARSED);
  let found: { name: string; sheet: Sheet } | undefined;
  for (const { name, path, hidden } of candidates) {
    if (found && (hidden || !found.sheet.isNote)) break;
    const sheet = await readSheet(archive, path, workbook, job);
    if (!sheet.isEmpty && !(found && sheet.isNote)) found = { name, sheet };
  }
  if (!found)
    throw new FileError(
      'empty',
      chosen === undefined ? 'The workbook is empty.' : `The sheet "${chosen}" is empty.`,
    );
  const { name, sheet } = found;
  Object.assign(job.detected, { sheet: name, sheets });
  if (chosen === undefined && sheets.length > 1) {
    job.warn(
      'skipped',
      `Only the sheet "${name}" was read, not ${sheets
        .filter((other) => other !== name)
        .map(quoted)
        .join(', ')}.`,
    );
  }
  return sheet.finish();
}
