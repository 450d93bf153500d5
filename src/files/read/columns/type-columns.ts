import type { DataType } from '../../../../expressions/values/index.ts';
import { FileError } from '../../common/errors.ts';
import { quoted } from '../../common/messages.ts';
import { STAGE_ENDS, type Job, type RawTable } from '../core/job.ts';
import type { ColumnFormat, TableColumn } from '../core/types.ts';
import { settleConvention } from './conventions.ts';
import { ColumnConverter } from './convert.ts';
import { explainType } from './explain.ts';
import { nameColumns } from './names.ts';
import { Survey } from './survey.ts';

/** The columns of a table, and the formats of those that have one. */
export interface TypedColumns {
  columns: TableColumn[];
  formats: Map<string, ColumnFormat>;
}

/** A column whose cells have yet to be converted. */
interface SurveyedColumn {
  id: string;
  type: DataType;
  cells: unknown[];
  survey: Survey;
}

const MAX_LISTED_COLUMNS = 30;

function readChosenTypes(ids: string[], { options }: Job): Map<string, DataType> {
  const chosen = new Map(Object.entries(options.types ?? {}));
  const known = new Set(ids);
  const unknown = [...chosen.keys()].find((id) => !known.has(id));
  if (unknown === undefined) return chosen;
  const listed = ids.slice(0, MAX_LISTED_COLUMNS).map(quoted).join(', ');
  throw new FileError(
    'option',
    `The option "types" names the column "${unknown}", which the file does not have. It has ${listed}.`,
  );
}

const between = (start: number, end: number, share: number): number => start + (end - start) * share;

/** Names the columns, finds the type of each from all its values, and converts the cells in place. */
export async function typeColumns(table: RawTable, job: Job): Promise<TypedColumns> {
  const names = nameColumns(table, job);
  const ids = names.map(({ field }) => field);
  const chosenTypes = readChosenTypes(ids, job);
  // Where commas separate the fields, the decimal mark is a point.
  const impliedDecimal = job.detected.separator === ',' ? '.' : undefined;
  const expectsPoint = (job.options.decimal ?? impliedDecimal) === '.';
  const columns: TableColumn[] = [];
  const formats = new Map<string, ColumnFormat>();
  const surveyed: SurveyedColumn[] = [];

  for (const [position, { cells, declaredType, declaredFormat }] of table.columns.entries()) {
    job.progress.startStage(between(STAGE_ENDS.parse, STAGE_ENDS.survey, (position + 1) / ids.length));
    const id = ids[position];
    let type = chosenTypes.get(id) ?? declaredType;
    if (!type || type !== declaredType) {
      const survey = new Survey(id, table, expectsPoint);
      if (type !== 'text') await survey.read(cells, job.progress, !type);
      if (!type) explainType(id, cells, survey, table, job);
      type ??= survey.type;
      surveyed.push({ id, type, cells, survey });
    }
    columns.push({ ...names[position], dataType: type });
    if (declaredFormat && type === 'number') formats.set(id, declaredFormat);
  }

  const ofType = (wanted: DataType): SurveyedColumn[] => surveyed.filter(({ type }) => type === wanted);
  const decimalVerdicts = new Map(
    ofType('number').map(({ id, survey }) => [id, survey.numbers.decimal.verdict]),
  );
  const orderVerdicts = new Map(ofType('date').map(({ id, survey }) => [id, survey.dates.verdict]));
  const decimals = settleConvention('decimal', decimalVerdicts, table, job, impliedDecimal);
  const dateOrders = settleConvention('dateOrder', orderVerdicts, table, job);

  for (const [position, { id, type, cells }] of surveyed.entries()) {
    job.progress.startStage(between(STAGE_ENDS.survey, STAGE_ENDS.convert, (position + 1) / surveyed.length));
    const decimal = decimals.get(id) ?? '.';
    const dateOrder = dateOrders.get(id) ?? 'day-first';
    const converter = new ColumnConverter(
      cells,
      { id, type, isChosen: chosenTypes.has(id), decimal, dateOrder },
      table,
    );
    await converter.convert(job);
    if (converter.format) formats.set(id, converter.format);
  }
  return { columns, formats };
}
