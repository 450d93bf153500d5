import { checkOption, FileError } from '../../common/errors.ts';
import { quoted } from '../../common/messages.ts';
import { STAGE_ENDS, type Job, type RawTable } from '../core/job.ts';
import { Archive } from './archive.ts';
import { readWorkbook } from './workbook.ts';
import { WorksheetReader } from './worksheet.ts';

/** Reads the chosen sheet, or else the first visible one that holds a table. */
export async function readXlsx(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const archive = await Archive.open(bytes, job.progress);
  const workbook = await readWorkbook(archive, job);
  const names = workbook.sheets.map(({ name }) => name);
  const chosenName = job.options.sheet;
  checkOption('sheet', chosenName, names);
  const candidates = workbook.sheets.filter(({ name }) => chosenName === undefined || name === chosenName);
  candidates.sort((a, b) => Number(a.isHidden) - Number(b.isHidden));

  job.progress.startStage(STAGE_ENDS.parse);
  let found: { name: string; reader: WorksheetReader } | undefined;
  for (const { name, path, isHidden } of candidates) {
    // A cover sheet is read only if no visible sheet holds more.
    if (found && (isHidden || !found.reader.sheet.isCover)) break;
    const reader = new WorksheetReader(workbook, job);
    await archive.visit(path, reader);
    const isSecondCover = found !== undefined && reader.sheet.isCover;
    if (!reader.sheet.isEmpty && !isSecondCover) found = { name, reader };
  }
  if (!found) {
    throw new FileError(
      'empty',
      chosenName === undefined ? 'The workbook is empty.' : `The sheet "${chosenName}" is empty.`,
    );
  }

  const { name, reader } = found;
  job.detected.sheet = name;
  job.detected.sheets = names;
  if (chosenName === undefined && names.length > 1) {
    const others = names.filter((other) => other !== name).map(quoted);
    job.warn('skipped', `Only the sheet "${name}" was read, not ${others.join(', ')}.`);
  }
  return reader.finish();
}
