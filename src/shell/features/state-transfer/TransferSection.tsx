import { Download, RotateCcw, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell, useView } from '../../core/context.ts';
import { Button, type ButtonProps } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { resetState, saveState, saveView } from './commands.ts';
import { chooseImport } from './items.ts';

function Command({ hint, run, ...button }: ButtonProps & { hint: string; run: () => unknown }): ReactNode {
  const { attempt } = useShell();
  return (
    <div className="gs-inline">
      <Button {...button} className="gs-transfer-button" onClick={() => attempt(run)} />
      <span className="gs-muted gs-prose">{hint}</span>
    </div>
  );
}

export function TransferSection(): ReactNode {
  const shell = useShell();
  const words = shell.strings.stateTransfer;
  const { id, label } = useView();
  return (
    <>
      <Group title={words.export}>
        <Command icon={<Download />} hint={words.exportViewHint(label)} run={() => saveView(shell, id)}>
          {words.exportView}
        </Command>
        <Command icon={<Download />} hint={words.exportStateHint} run={() => saveState(shell)}>
          {words.exportState}
        </Command>
      </Group>
      <Group title={words.import}>
        <Command icon={<Upload />} hint={words.importHint} run={() => chooseImport(shell)}>
          {words.importItem}
        </Command>
      </Group>
      <Group title={words.reset}>
        <Command icon={<RotateCcw />} color="error" hint={words.resetHint} run={() => resetState(shell)}>
          {words.resetAll}
        </Command>
      </Group>
    </>
  );
}
