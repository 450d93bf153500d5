import { AmbiguousFileError } from '../../common/errors.ts';
import { quoted } from '../../common/messages.ts';
import type { Job, RawTable } from '../core/job.ts';
import type { DateOrder, DecimalMark } from '../core/types.ts';
import type { Verdict } from './evidence.ts';

interface Forms {
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

const LABELS: Record<DecimalMark | DateOrder, string> = {
  '.': 'Decimal point (1,234.5)',
  ',': 'Decimal comma (1.234,5)',
  'day-first': 'Day first (31/12/2024)',
  'month-first': 'Month first (12/31/2024)',
  'year-first': 'Year first (24/12/31)',
};

function describeDoubt(option: keyof Forms, id: string, verdict: Verdict<string>, table: RawTable): string {
  const { forms, example, conflict } = verdict;
  if (conflict)
    return `Column "${id}" has both ${conflict.map(quoted).join(' and ')}, which are written in opposite ways.`;
  const doubt =
    option === 'decimal'
      ? 'its mark could be a decimal mark or a thousands mark'
      : `its dates can all be read ${forms.map((form) => form.replace('-', ' ')).join(' or ')}`;
  return `Column "${id}" has ${quoted(example.firstExample)} in row ${table.rowNumber(example.firstPosition)}, and ${doubt}.`;
}

/**
 * The decimal mark or date order of each column whose values depend on it, by id. A column's own values decide first, then
 * the option, then the other columns, then what the format implies. When none of them does, this throws the question.
 */
export function settleConvention<Option extends keyof Forms>(
  option: Option,
  verdicts: Map<string, Verdict<Forms[Option]>>,
  table: RawTable,
  job: Job,
  implied?: Forms[Option],
): Map<string, Forms[Option]> {
  type Form = Forms[Option];
  const given = job.options[option] as Form | undefined;
  const decided = [...verdicts.values()].filter(({ forms, conflict }) => forms.length === 1 || conflict);
  const proven = new Set(decided.flatMap(({ forms }) => forms));
  const fallback = proven.size === 1 ? [...proven][0] : implied;

  const chooseForm = (id: string, verdict: Verdict<Form>): Form | undefined => {
    const { forms, example, conflict } = verdict;
    // The year can come first even where the values made that seem unlikely.
    if (given === 'year-first' && verdict.allowsYearFirst) return given;
    if (forms.length <= 1) return forms[0];
    if (given && forms.includes(given)) return given;
    const doubt = describeDoubt(option, id, verdict, table);
    if (conflict || !fallback || !forms.includes(fallback)) {
      const choices = forms.map((value) => ({ value, label: LABELS[value] }));
      throw new AmbiguousFileError(doubt, option, choices, id);
    }
    // 1.234 read as a fraction is simply the number as programs write it.
    if (fallback !== '.' || example.firstExample.includes(',')) {
      job.warn('assumed', `${doubt} Going by the rest of the file, it was read as: ${LABELS[fallback]}.`, id);
    }
    return fallback;
  };

  const chosen = new Map<string, Form>();
  for (const [id, verdict] of verdicts) {
    const form = chooseForm(id, verdict);
    if (!form) continue;
    chosen.set(id, form);
    if (!job.detected[option]) Object.assign(job.detected, { [option]: given ?? form });
  }
  return chosen;
}
