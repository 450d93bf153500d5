import { Ban, Pipette } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { CellStyle } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { RULE_LAZY_STRINGS } from '../rules/index.ts';
import { SettingsContext } from '../settings/index.ts';
import { tidy } from './tidy.ts';

interface ColorFieldProps {
  label: string;
  value: string | undefined;
  onChange: (color: string | undefined) => void;
  /** The colour cannot be left out. */
  required?: boolean;
}

/** The palette, and the browser's picker for any other colour. */
export function ColorField({ label, value, onChange, required }: ColorFieldProps): ReactNode {
  const { configApi } = useFeature(SettingsContext);
  const words = useStrings(RULE_LAZY_STRINGS);
  const name = useId();
  const palette = configApi.getColorPallet();
  const colors = [
    ...(required ? [] : [undefined]),
    ...palette,
    ...(value === undefined || palette.includes(value) ? [] : [value]),
  ];
  return (
    <div className="gs-field gs-field-inline">
      <span id={name}>{label}</span>
      <div role="radiogroup" aria-labelledby={name} className="gs-swatches">
        {colors.map((color, index) => (
          <label key={index} title={color ?? words.none} style={{ background: color }}>
            <input
              type="radio"
              name={name}
              aria-label={color ?? words.none}
              checked={color === value}
              onChange={() => onChange(color)}
            />
            {!color && <Ban />}
          </label>
        ))}
        <label title={words.otherColor}>
          <input
            type="color"
            aria-label={words.otherColor}
            value={/^#[\da-f]{6}$/i.test(value ?? '') ? value : '#808080'}
            onChange={({ target }) => onChange(target.value)}
          />
          <Pipette />
        </label>
      </div>
    </div>
  );
}

const FONTS = [
  ['fontWeight', 600],
  ['fontStyle', 'italic'],
  ['textDecoration', 'line-through'],
] as const;

export function StyleFields({
  style = {},
  onChange,
}: {
  style?: CellStyle;
  onChange: (style: CellStyle | undefined) => void;
}): ReactNode {
  const words = useStrings(RULE_LAZY_STRINGS);
  const set =
    (key: keyof CellStyle) =>
    (value: unknown): void =>
      onChange(tidy({ ...style, [key]: value }));
  return (
    <>
      <ColorField label={words.textColor} value={style.color} onChange={set('color')} />
      <ColorField label={words.background} value={style.background} onChange={set('background')} />
      <ColorField label={words.border} value={style.borderColor} onChange={set('borderColor')} />
      <div className="gs-field gs-field-inline">
        <span>{words.font}</span>
        <div className="gs-inline gs-rule-wrap">
          {FONTS.map(([key, value]) => (
            <Checkbox
              key={key}
              checked={style[key] !== undefined}
              onChange={(isOn) => set(key)(isOn ? value : undefined)}
            >
              {words.fonts[key]}
            </Checkbox>
          ))}
        </div>
      </div>
    </>
  );
}
