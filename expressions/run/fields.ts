import type { Evaluator } from '../functions/definition.ts';

/** Getters of a row's class count as its data. What every object inherits does not. */
function propertyReader(key: string): Evaluator {
  if (key in Object.prototype)
    return (data) => (data != null && Object.hasOwn(data, key) ? data[key] : undefined);
  return (data) => data?.[key];
}

/** Reads `path` as one key, or failing that as keys with dots between. */
export function fieldReader(path: string): Evaluator {
  const whole = propertyReader(path);
  if (!path.includes('.')) return whole;
  const steps = path.split('.').map(propertyReader);
  return (data) => {
    const direct = whole(data);
    if (direct !== undefined) return direct;
    let value = data;
    for (const step of steps) value = typeof value === 'object' ? step(value) : undefined;
    return typeof value === 'function' ? undefined : value;
  };
}
