import type { ReactNode } from 'react';
import { actions, coalesce } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellState, useShellStore, useStrings } from '../../core/hooks.ts';
import { DEFAULT_ROW_HEIGHT } from '../../core/view-grid/sizes.ts';
import { Segmented, Switch } from '../../ui/choices.tsx';
import { Field, Group } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { ColumnsContext } from '../columns/index.ts';
import { THEME_STRINGS, ThemeContext } from '../theme/index.ts';
import { SETTINGS_LAZY_STRINGS } from './lazy-strings.ts';

const THEMES = ['light', 'dark', 'auto'] as const;
const STRIP_SETTINGS = ['always', 'grouped', 'never'] as const;
const DENSITIES = [
  ['compact', 24],
  ['standard', DEFAULT_ROW_HEIGHT],
  ['roomy', 38],
] as const;

export function GeneralSection(): ReactNode {
  const themeWords = useStrings(THEME_STRINGS);
  const { dispatch } = useShellStore();
  const { gridApi } = useFeature(ColumnsContext);
  const { themeApi } = useFeature(ThemeContext);
  const words = useStrings(SETTINGS_LAZY_STRINGS);
  const theme = useShellState((state) => state.theme.currentTheme);
  const {
    rowHeight = DEFAULT_ROW_HEIGHT,
    zebraStripes = true,
    groupStrip = 'grouped',
  } = useShellState((state) => state.grid);
  const onRowHeightInput = (height: number | undefined): void => {
    // The keystrokes of one number make one undo step.
    if (height) dispatch(coalesce(actions.updateGridSettings({ rowHeight: height }), 'row-height'));
  };
  return (
    <>
      <Group title={words.appearance}>
        <Field inline label={themeWords.theme}>
          <Segmented
            value={theme}
            options={THEMES.map((value) => ({ value, label: themeWords[value] }))}
            onChange={themeApi.setTheme}
          />
        </Field>
      </Group>
      <Group title={words.rows}>
        <Field inline label={words.density}>
          <Segmented<number>
            value={rowHeight}
            options={DENSITIES.map(([name, value]) => ({ value, label: words[name] }))}
            onChange={gridApi.setRowHeight}
          />
        </Field>
        <Field inline label={words.rowHeight}>
          <NumberInput value={rowHeight} min={18} max={200} unit={words.pixels} onChange={onRowHeightInput} />
        </Field>
        <Field inline label={words.zebraStripes}>
          <Switch checked={zebraStripes} onChange={gridApi.setZebraStripes} />
        </Field>
        <Field inline label={words.groupStrip}>
          <Segmented
            value={groupStrip}
            options={STRIP_SETTINGS.map((value) => ({ value, label: words.groupStripShows[value] }))}
            onChange={(next) => dispatch(actions.updateGridSettings({ groupStrip: next }))}
          />
        </Field>
      </Group>
    </>
  );
}
