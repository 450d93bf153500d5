import { Download, RotateCcw, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useAccess,
  useCan,
  useDataSource,
  useDialogs,
  useI18n,
  useNotifier,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { Button, type ButtonProps } from '../../ui/Button.tsx';
import { useUi } from '../../ui/context.tsx';
import { Group } from '../../ui/Field.tsx';
import { SettingsContext } from '../settings/index.ts';
import { resetState, downloadState, downloadView } from './commands.ts';
import { StateTransferContext } from './context.ts';
import { chooseImport } from './items.ts';
import { STATE_TRANSFER_LAZY_STRINGS } from './lazy-strings.ts';

function Command({ hint, run, ...button }: ButtonProps & { hint: string; run: () => unknown }): ReactNode {
  const { attempt } = useNotifier();
  return (
    <div className="gs-inline">
      <Button {...button} className="gs-transfer-button" onClick={() => attempt(run)} />
      <span className="gs-muted gs-prose">{hint}</span>
    </div>
  );
}

export function TransferSection(): ReactNode {
  const { getElement } = useUi();
  const words = useStrings(STATE_TRANSFER_LAZY_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const i18n = useI18n();
  const access = useAccess();
  const mayEdit = useCan('view_edit');
  const { configApi } = useFeature(SettingsContext);
  const { stateTransferApi } = useFeature(StateTransferContext);
  const { id, label } = useView();
  const importFromFile = (): void => {
    const page = getElement()?.ownerDocument ?? document;
    chooseImport({ access, store, dataSource, dialogs, notifier, i18n }, page);
  };
  return (
    <>
      <Group title={words.export}>
        <Command
          icon={<Download />}
          hint={words.exportViewHint(label)}
          run={() => downloadView({ store, stateTransferApi }, id)}
        >
          {words.exportView}
        </Command>
        <Command
          icon={<Download />}
          hint={words.exportStateHint}
          run={() => downloadState({ configApi, stateTransferApi })}
        >
          {words.exportState}
        </Command>
      </Group>
      {mayEdit && (
        <Group title={words.import}>
          <Command icon={<Upload />} hint={words.importHint} run={importFromFile}>
            {words.importItem}
          </Command>
        </Group>
      )}
      {mayEdit && (
        <Group title={words.reset}>
          <Command
            icon={<RotateCcw />}
            color="error"
            hint={words.resetHint}
            run={() => resetState({ access, store, dialogs, notifier, i18n })}
          >
            {words.resetAll}
          </Command>
        </Group>
      )}
    </>
  );
}
