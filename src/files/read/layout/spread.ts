import type { Progress } from '../../common/progress.ts';
import type { RawColumn } from '../core/job.ts';
import { Records } from './records.ts';

/** Spreads the objects in a column over columns of their own. Lists stay in one column. */
export async function spreadObjects({ name, cells }: RawColumn, progress: Progress): Promise<RawColumn[]> {
  if (cells.length === 0) return [{ name, cells }];
  const records = new Records();
  await progress.forEach(cells.length, (index) => records.add({ [name]: cells[index] }));
  return records.finish();
}
