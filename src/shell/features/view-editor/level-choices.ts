import type { ResolvedColumn } from '../../../../state/index.ts';
import { useCan, useI18n, useShellStore, useView } from '../../core/hooks.ts';
import {
  defineLevel,
  findLevel,
  getLevelLabel,
  isDerivedLevel,
  PERIOD_NEEDS,
  PERIODS,
  type Level,
} from '../periods/index.ts';
import type { Named } from './ColumnList.tsx';

type LevelChoice = Named & { level: Level };

interface LevelChoices {
  choices: LevelChoice[];
  /** Calls `add` with the id of the choice's column, which it defines if it is a new period. */
  pick: (choice: LevelChoice, add: (columnId: string) => void) => void;
}

/** The columns that can be a further level, followed by the periods of those that hold dates. */
export function useLevelChoices(
  usedIds: string[],
  canBeLevel: (column: ResolvedColumn) => boolean,
): LevelChoices {
  const services = { store: useShellStore(), i18n: useI18n() };
  const canDefine = useCan(PERIOD_NEEDS);
  const columns = useView().availableColumns.filter(canBeLevel);
  const own = columns
    .filter(({ id }) => !usedIds.includes(id))
    .map(({ id, label }) => ({ id, label, level: { columnId: id } }));
  const periods = columns
    .filter((column) => canDefine && column.dataType === 'date' && !isDerivedLevel(column))
    .flatMap(({ id }) => PERIODS.map((period) => ({ columnId: id, period })))
    .filter((level) => findLevel(services, level) === undefined)
    .map((level) => ({ id: JSON.stringify(level), label: getLevelLabel(services, level), level }));
  return {
    choices: [...own, ...periods],
    pick: ({ level }, add) => services.store.transact(() => add(defineLevel(services, level))),
  };
}
