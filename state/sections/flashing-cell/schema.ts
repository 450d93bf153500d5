import { is, object, record } from '../../schema/index.ts';
import { ruleShape } from '../rules/index.ts';

const styles = { upChangeStyle: is.style, downChangeStyle: is.style, neutralChangeStyle: is.style };
const rule = ruleShape({ ...styles, flashDuration: is.amount, flashTarget: is.oneOf('Cell', 'Row') });

export const flashingCellShape = object({
  defaultFlashingStyle: object(styles),
  flashingCells: record(rule),
});
