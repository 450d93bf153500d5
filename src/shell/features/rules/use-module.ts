import { useEffect, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { useShell } from '../../core/context.ts';

/** Loads code once a rule needs it. After a failure, which a toast reports, it tries again when `rules` changes. */
export function useModule<Module>(
  load: () => Promise<Module>,
  rules: readonly unknown[],
): Module | undefined {
  const shell = useShell();
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (module || !rules.length) return;
    load().then(setModule, (error) =>
      shell.notify({ type: 'error', message: shell.strings.common.partNotLoaded(errorText(error)) }),
    );
  }, [shell, load, module, rules]);
  return module;
}
