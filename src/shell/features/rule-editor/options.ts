import type { Option } from '../../ui/Select.tsx';

/** The options of a choice, from its words by value. */
export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}
