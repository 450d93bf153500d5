import { is, object, record } from '../../schema/index.ts';
import { ALERT_TRIGGERS, ruleShape } from '../rules/index.ts';

const rule = ruleShape(
  {
    trigger: is.oneOf(...ALERT_TRIGGERS),
    type: is.oneOf('info', 'success', 'warning', 'error'),
    message: is.text,
    toast: is.flag,
  },
  {
    check({ trigger, condition }) {
      const needsCondition = trigger === 'aggregate' || trigger === 'timeWindow';
      if (!needsCondition || condition) return undefined;
      return `An alert with the trigger "${trigger}" needs a condition`;
    },
  },
);

export const alertShape = object({ alerts: record(rule) });
