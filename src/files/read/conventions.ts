import { AmbiguousFileError, quoted, type FileChoice } from '../errors.ts';
import type { Job, RawTable } from './job.ts';
import type { Evidence } from './survey.ts';
import type { DateOrder, DecimalMark } from './types.ts';

interface Forms {
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

/** The first form of each is the one to use where no value depends on it. */
const CHOICES: { [Option in keyof Forms]: (FileChoice & { value: Forms[Option] })[] } = {
  decimal: [
    { value: '.', label: 'Decimal point (1,234.5)' },
    { value: ',', label: 'Decimal comma (1.234,5)' },
  ],
  dateOrder: [
    { value: 'day-first', label: 'Day first (31/12/2024)' },
    { value: 'month-first', label: 'Month first (12/31/2024)' },
  ],
};

const DOUBTS = {
  decimal: 'its mark could be a decimal mark or a thousands mark',
  dateOrder: 'its dates can all be read day first or month first',
};

/**
 * The decimal mark or date order of each column, by id. A column's own values decide first, then the option, then the other
 * columns, then what the format implies. When none of them does, this throws the question.
 */
export function settle<Option extends keyof Forms>(
  option: Option,
  columns: Map<string, Evidence<Forms[Option]>>,
  table: RawTable,
  job: Job,
  implied?: Forms[Option],
): Map<string, Forms[Option]> {
  const choices = CHOICES[option];
  const given = job.options[option] as Forms[Option] | undefined;
  const proven = new Set([...columns.values()].flatMap(({ proofs }) => [...proofs.keys()]));
  const shared = proven.size === 1 ? [...proven][0] : undefined;

  const formOf = (id: string, { proofs, open }: Evidence<Forms[Option]>): Forms[Option] | undefined => {
    if (proofs.size === 1) return [...proofs.keys()][0];
    if (!proofs.size && !open.count) return undefined;
    if (given) return given;
    if (proofs.size) {
      const both = [...proofs.values()].map(quoted).join(' and ');
      throw new AmbiguousFileError(
        `Column "${id}" has both ${both}, which are written in opposite ways.`,
        option,
        choices,
        id,
      );
    }
    const where = `Column "${id}" has ${quoted(open.example)} in row ${table.rowNumber(open.first)}, and ${DOUBTS[option]}.`;
    const form = shared ?? implied;
    if (!form) throw new AmbiguousFileError(where, option, choices, id);
    // 1.234 read as a fraction is simply the number as programs write it.
    if (form !== '.' || open.example.includes(',')) {
      const { label } = choices.find(({ value }) => value === form)!;
      job.warn('assumed', `${where} Going by the rest of the file, it was read as: ${label}.`, id);
    }
    return form;
  };

  const forms = new Map<string, Forms[Option]>();
  for (const [id, evidence] of columns) {
    const form = formOf(id, evidence);
    if (form && !job.detected[option]) Object.assign(job.detected, { [option]: given ?? form });
    forms.set(id, form ?? choices[0].value);
  }
  return forms;
}
