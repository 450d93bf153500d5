import { useState, type ReactNode } from 'react';
import { readExactNumber, toTypedText } from '../../../../expressions/values/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useNotifier, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { RangesContext } from './context.ts';
import { RANGES_LAZY_STRINGS } from './lazy-strings.ts';

const OPERATIONS = ['setValue', 'add', 'multiply'] as const;

/** The grid marks and reports the cells that refuse the change. If all do, the dialog stays open with what was typed. */
export function BulkEditDialog({ onClose }: DialogProps): ReactNode {
  const { attempt } = useNotifier();
  const { locale } = useI18n();
  const { rangeApi } = useFeature(RangesContext);
  const words = useStrings(RANGES_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const [operation, setOperation] = useState<(typeof OPERATIONS)[number]>('setValue');
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);

  async function apply(): Promise<void> {
    if (isBusy) return;
    const operand = readExactNumber(text, locale);
    let run = () => rangeApi.setValue(text);
    if (operation !== 'setValue') {
      if (operand === undefined) {
        setError(words.notANumber(toTypedText(1.5, 'number', locale)));
        return;
      }
      run = () => rangeApi[operation](operand);
    }
    setBusy(true);
    const { changed, refused } = await run().finally(() => setBusy(false));
    if (changed === 0 && refused.length > 0) setError(refused[0].reason);
    else onClose();
  }

  function onOperationChange(chosen: typeof operation): void {
    setOperation(chosen);
    setError(undefined);
  }

  function onTextChange(typed: string): void {
    setText(typed);
    setError(undefined);
  }

  const footer = (
    <>
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button type="submit" variant="contained">
        {common.apply}
      </Button>
    </>
  );
  return (
    <Dialog
      size="small"
      title={words.title}
      footer={footer}
      onSubmit={() => attempt(apply)}
      onClose={onClose}
    >
      <Field label={words.operation}>
        <Segmented
          value={operation}
          options={OPERATIONS.map((value) => ({ value, label: words[value] }))}
          onChange={onOperationChange}
        />
      </Field>
      <Field label={words.value} hint={words[`${operation}Hint`]} error={error}>
        <TextInput data-autofocus value={text} onChange={onTextChange} />
      </Field>
    </Dialog>
  );
}
