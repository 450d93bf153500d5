// The parts of a workbook that its sheets share.
import { FileError } from '../../common/errors.ts';
import { FILE_LIMITS, tooMany } from '../../common/limits.ts';
import type { Job } from '../core/job.ts';
import type { Archive } from './archive.ts';
import { builtInCode, interpretFormat, type NumberStyle } from './number-formats.ts';

/** A sheet and where its cells are in the archive. */
export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What reading the cells of a sheet needs. */
export interface Workbook {
  sheets: SheetEntry[];
  sharedStrings: string[];
  /** One for each cell style. */
  styles: NumberStyle[];
}

interface Relationship {
  id?: string;
  type?: string;
  path: string;
}

const STRINGS_READ = 0.1;

/** Joins the runs of rich text, leaving out the pronunciation hints of Japanese. */
export class RichText {
  private text = '';
  private isInHint = false;

  open(name: string): void {
    if (name === 'rPh') this.isInHint = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isInHint = false;
    else if (name === 't' && !this.isInHint) this.text += text;
  }

  /** Returns the text so far, and starts the next. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

function resolvePath(base: string, target: string): string {
  const joined = target.startsWith('/') ? target.slice(1) : base.replace(/[^/]*$/, '') + target;
  return joined.replace(/[^/]+\/\.\.\/|(?<=^|\/)\.\//g, '');
}

/** The parts that the part at `path` refers to. */
async function readRelationships(archive: Archive, path: string): Promise<Relationship[]> {
  const listPath = path.replace(/[^/]*$/, '_rels/$&.rels');
  const relationships: Relationship[] = [];
  if (!archive.has(listPath)) return relationships;
  await archive.visit(listPath, {
    open(name, getAttribute) {
      if (name !== 'Relationship') return;
      const type = getAttribute('Type')?.split('/').at(-1);
      relationships.push({
        id: getAttribute('Id'),
        type,
        path: resolvePath(path, getAttribute('Target') ?? ''),
      });
    },
  });
  return relationships;
}

async function readStyles(archive: Archive, path: string, countsFrom1904: boolean): Promise<NumberStyle[]> {
  const codes = new Map<number, string>();
  const styles: NumberStyle[] = [];
  // Named and conditional styles use the same elements, so the list that they stand in matters.
  let list = '';
  await archive.visit(path, {
    open(name, getAttribute) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      const id = Number(getAttribute('numFmtId'));
      if (list === 'numFmts' && name === 'numFmt') codes.set(id, getAttribute('formatCode') ?? '');
      if (list === 'cellXfs' && name === 'xf')
        styles.push(interpretFormat(codes.get(id) ?? builtInCode(id), countsFrom1904));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return styles;
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  await archive.visit(path, {
    open: (name) => richText.open(name),
    close(name, text) {
      richText.close(name, text);
      if (name === 'si') strings.push(richText.take());
      if (strings.length > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, 'cell');
    },
  });
  return strings;
}

/** Reads the list of sheets, the styles and the shared text. */
export async function readWorkbook(archive: Archive, { progress }: Job): Promise<Workbook> {
  const main = (await readRelationships(archive, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const relationships = await readRelationships(archive, path);
  const sheets: SheetEntry[] = [];
  let countsFrom1904 = false;
  if (path.endsWith('.xml') && archive.has(path)) {
    await archive.visit(path, {
      open(name, getAttribute) {
        if (name === 'workbookPr') countsFrom1904 ||= /^(?:1|true)$/.test(getAttribute('date1904') ?? '');
        if (name !== 'sheet') return;
        const part = relationships.find(({ id, type }) => type === 'worksheet' && id === getAttribute('id'));
        const isHidden = /hidden/i.test(getAttribute('state') ?? '');
        if (part) sheets.push({ name: getAttribute('name') ?? '', path: part.path, isHidden });
      },
    });
  }
  if (sheets.length === 0) {
    throw new FileError(
      'unsupported',
      'The file is a zip archive but not an XLSX workbook. Unpack it, or save it as .xlsx.',
    );
  }
  const findPart = (wanted: string): string | undefined =>
    relationships.find((part) => part.type === wanted && archive.has(part.path))?.path;
  const stylesPath = findPart('styles');
  const stringsPath = findPart('sharedStrings');
  const styles = stylesPath ? await readStyles(archive, stylesPath, countsFrom1904) : [];
  progress.startStage(STRINGS_READ);
  const sharedStrings = stringsPath ? await readSharedStrings(archive, stringsPath) : [];
  return { sheets, sharedStrings, styles };
}
