import { Plus, X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { Badge, CellVisual, ColorScale, DataBar } from '../../../../state/index.ts';
import { useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { ColorField, optionsOf } from '../rule-editor/index.ts';
import { isMeasured } from './ranges.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

interface PartProps<Visual> {
  visual: Visual;
  set: (changes: object) => void;
}

/** What the user starts from on choosing a type. */
const INITIAL_VISUALS: Record<string, CellVisual> = {
  dataBar: { type: 'dataBar' },
  colorScale: { type: 'colorScale', colors: ['#d13b47', '#d9a70f', '#2c9a5b'] },
  badge: { type: 'badge' },
  sparkline: { type: 'sparkline' },
};

function Bounds({ visual, set }: PartProps<DataBar | ColorScale>): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  return (
    <div className="gs-rule-pairs">
      {(['min', 'max'] as const).map((key) => (
        <Field key={key} label={words[key]}>
          <NumberInput
            value={visual[key]}
            placeholder={words.automatic}
            onChange={(bound) => set({ [key]: bound })}
          />
        </Field>
      ))}
    </div>
  );
}

function ScaleColors({ visual: { colors }, set }: PartProps<ColorScale>): ReactNode {
  const { low, middle, high } = useStrings(STYLED_CELLS_LAZY_STRINGS).stops;
  const first = colors[0];
  const last = colors[colors.length - 1];
  const middles: (string | undefined)[] = colors.length > 2 ? colors.slice(1, -1) : [undefined];
  const change = (all: (string | undefined)[]): void => set({ colors: all.filter(Boolean) });
  return (
    <>
      <ColorField
        required
        label={low}
        value={first}
        onChange={(color) => change([color, ...middles, last])}
      />
      {middles.map((value, index) => (
        <ColorField
          key={index}
          label={middle}
          value={value}
          onChange={(color) => change([first, ...middles.with(index, color), last])}
        />
      ))}
      <ColorField
        required
        label={high}
        value={last}
        onChange={(color) => change([first, ...middles, color])}
      />
    </>
  );
}

function BadgeColors({ visual: { style, values = [] }, set }: PartProps<Badge>): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  return (
    <>
      <ColorField
        label={words.background}
        value={style?.background}
        onChange={(background) => set({ style: { ...style, background } })}
      />
      {values.map((entry, index) => {
        const change = (changes: object): void =>
          set({ values: values.with(index, { ...entry, ...changes }) });
        const text = toText(entry.value);
        const remove = (
          <IconButton
            size="small"
            icon={<X />}
            label={common.remove(text)}
            onClick={() => set({ values: values.toSpliced(index, 1) })}
          />
        );
        return (
          <Fragment key={index}>
            <Field inline label={words.value}>
              <TextInput value={text} after={remove} onChange={(value) => change({ value })} />
            </Field>
            <ColorField
              label={words.color}
              value={entry.style.background ?? entry.style.color}
              onChange={(background) => change({ style: { background } })}
            />
          </Fragment>
        );
      })}
      <div>
        <Button
          size="small"
          icon={<Plus />}
          onClick={() => set({ values: [...values, { value: '', style: {} }] })}
        >
          {words.addValue}
        </Button>
      </div>
    </>
  );
}

export function VisualFields({
  visual,
  onChange,
}: {
  visual?: CellVisual;
  onChange: (visual: CellVisual | undefined) => void;
}): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const set = (changes: object): void => onChange(visual && { ...visual, ...changes });
  return (
    <>
      <Segmented
        aria-label={words.visual}
        value={visual?.type ?? 'none'}
        options={optionsOf({ none: words.none, ...words.visuals })}
        onChange={(type) => onChange(INITIAL_VISUALS[type])}
      />
      {(visual?.type === 'dataBar' || visual?.type === 'sparkline') && (
        <ColorField label={words.color} value={visual.color} onChange={(color) => set({ color })} />
      )}
      {visual?.type === 'dataBar' && (
        <>
          <ColorField
            label={words.negativeColor}
            value={visual.negativeColor}
            onChange={(negativeColor) => set({ negativeColor })}
          />
          <Checkbox checked={!!visual.hideValue} onChange={(hideValue) => set({ hideValue })}>
            {words.hideValue}
          </Checkbox>
        </>
      )}
      {visual?.type === 'colorScale' && <ScaleColors visual={visual} set={set} />}
      {isMeasured(visual) && <Bounds visual={visual} set={set} />}
      {visual?.type === 'badge' && <BadgeColors visual={visual} set={set} />}
      {visual?.type === 'sparkline' && (
        <Field inline label={words.shape}>
          <Segmented
            value={visual.shape ?? 'line'}
            options={optionsOf(words.shapes)}
            onChange={(shape) => set({ shape })}
          />
        </Field>
      )}
    </>
  );
}
