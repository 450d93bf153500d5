import type { ReactNode } from 'react';
import type { CellFormat, NumberFormat } from '../../../../state/index.ts';
import { useStrings } from '../../core/hooks.ts';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Select } from '../../ui/Select.tsx';
import { optionsOf } from '../rule-editor/index.ts';
import { DEFAULT_DATE_PATTERN } from '../../core/formats/index.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

/** What the user starts from on choosing a type. */
export const INITIAL_FORMATS: Record<string, CellFormat> = {
  number: { cellFormatType: 'number', minFractionDigits: 2, maxFractionDigits: 2 },
  text: { cellFormatType: 'text' },
  date: { cellFormatType: 'date', dateFormat: 'dd MMM yyyy' },
};

/** The settings that count digits, each with its least value. */
const DIGITS = [
  ['minFractionDigits', 0],
  ['maxFractionDigits', 0],
  ['minIntegerDigits', 1],
] as const;
const ROUNDINGS = ['truncate', 'floor', 'ceiling', 'round'] as const;

const NO_DIGITS = { minFractionDigits: undefined, maxFractionDigits: undefined };

/** The preset, and the currency of one that can have it. A preset brings its own digits. */
function PresetFields({ format, set }: { format: NumberFormat; set: (changes: object) => void }): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const { number, currency, percent, compact } = words.presets;
  const { style } = format;
  const codes = [...new Set([...Intl.supportedValuesOf('currency'), format.currency ?? 'USD'])];
  const currencies = codes.map((value) => ({ value }));

  function setStyle(chosen: string): void {
    const code = chosen === 'currency' ? (format.currency ?? 'USD') : undefined;
    set({ ...NO_DIGITS, style: chosen === 'number' ? undefined : chosen, currency: code });
  }

  return (
    <>
      <Field label={words.preset}>
        <Select
          value={style ?? 'number'}
          options={optionsOf({ number, currency, percent, compact })}
          onChange={setStyle}
        />
      </Field>
      {(style === 'currency' || style === 'compact') && (
        <Field label={currency}>
          <Select
            value={format.currency ?? (style === 'currency' ? 'USD' : '')}
            options={style === 'compact' ? [{ value: '', label: words.none }, ...currencies] : currencies}
            onChange={(code) => set({ currency: code || undefined })}
          />
        </Field>
      )}
    </>
  );
}

function NumberFields({ format, set }: { format: NumberFormat; set: (changes: object) => void }): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  return (
    <>
      <Field label={words.multiplyBy}>
        <NumberInput
          value={format.multiplyBy}
          placeholder="1"
          onChange={(multiplyBy) => set({ multiplyBy })}
        />
      </Field>
      {DIGITS.map(([key, min]) => (
        <Field key={key} label={words[key]}>
          <NumberInput
            value={format[key]}
            min={min}
            max={20}
            onChange={(digits) => set({ [key]: digits && Math.round(digits) })}
          />
        </Field>
      ))}
      <Field label={words.rounding}>
        <Select
          value={ROUNDINGS.find((key) => format[key]) ?? 'none'}
          options={optionsOf({ none: words.none, ...words.roundings })}
          onChange={(chosen) =>
            set(Object.fromEntries(ROUNDINGS.map((key) => [key, key === chosen || undefined])))
          }
        />
      </Field>
    </>
  );
}

export function FormatFields({
  format,
  isTypeFixed,
  onChange,
}: {
  format?: CellFormat;
  /** Leaves out the choice between a number, a text and a date. */
  isTypeFixed?: boolean;
  onChange: (format: CellFormat | undefined) => void;
}): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const { number, text, date } = words.dataTypes;
  const set = (changes: object): void => onChange(format && { ...format, ...changes });
  return (
    <>
      {!isTypeFixed && (
        <Segmented
          aria-label={words.format}
          value={format?.cellFormatType ?? 'none'}
          options={optionsOf({ none: words.none, number, text, date })}
          onChange={(type) => onChange(INITIAL_FORMATS[type])}
        />
      )}
      {format?.cellFormatType === 'date' && (
        <Field label={words.pattern} hint={words.patternHint}>
          <TextInput
            value={format.dateFormat ?? ''}
            placeholder={DEFAULT_DATE_PATTERN}
            onChange={(dateFormat) => set({ dateFormat })}
          />
        </Field>
      )}
      {format && format.cellFormatType !== 'date' && (
        <div className="gs-rule-pairs">
          {format.cellFormatType === 'number' && <PresetFields format={format} set={set} />}
          {(['prefix', 'suffix'] as const).map((key) => (
            <Field key={key} label={words[key]}>
              <TextInput value={format[key] ?? ''} onChange={(affix) => set({ [key]: affix || undefined })} />
            </Field>
          ))}
          {format.cellFormatType === 'number' ? (
            <NumberFields format={format} set={set} />
          ) : (
            <Field label={words.letterCase}>
              <Select
                value={format.case ?? 'none'}
                options={optionsOf({ none: words.none, ...words.cases })}
                onChange={(chosen) => set({ case: chosen === 'none' ? undefined : chosen })}
              />
            </Field>
          )}
        </div>
      )}
      {format?.cellFormatType === 'number' && (
        <Checkbox checked={!!format.absolute} onChange={(absolute) => set({ absolute })}>
          {words.absolute}
        </Checkbox>
      )}
      {format?.cellFormatType === 'text' && (
        <Checkbox checked={!!format.trim} onChange={(trim) => set({ trim })}>
          {words.trim}
        </Checkbox>
      )}
    </>
  );
}
