import { useEffect, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { useNotifier, useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';

/** Loads code once a rule needs it. After a failure, which a toast reports, it tries again when `rules` changes. */
export function useModule<Module>(
  load: () => Promise<Module>,
  rules: readonly unknown[],
): Module | undefined {
  const common = useStrings(COMMON_STRINGS);
  const notifier = useNotifier();
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (module || !rules.length) return;
    load().then(setModule, (error) =>
      notifier.notify({ type: 'error', message: common.partNotLoaded(errorText(error)) }),
    );
  }, [notifier, common, load, module, rules]);
  return module;
}
