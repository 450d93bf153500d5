import type { ReactNode } from 'react';
import { actions, coalesce } from '../../../../state/index.ts';
import { useShell, useShellState } from '../../core/context.ts';
import { Segmented, Switch } from '../../ui/choices.tsx';
import { Field, Group } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/inputs.tsx';
import { DEFAULT_ROW_HEIGHT } from '../../core/view-grid/sizes.ts';

const THEMES = ['light', 'dark', 'auto'] as const;
const DENSITIES = [
  ['compact', 24],
  ['standard', DEFAULT_ROW_HEIGHT],
  ['roomy', 38],
] as const;

export function GeneralSection(): ReactNode {
  const { api, strings, dispatch } = useShell();
  const words = strings.settings;
  const theme = useShellState((state) => state.theme.currentTheme);
  const { rowHeight = DEFAULT_ROW_HEIGHT, zebraStripes = true } = useShellState((state) => state.grid);
  return (
    <>
      <Group title={words.appearance}>
        <Field inline label={strings.theme.theme}>
          <Segmented
            value={theme}
            options={THEMES.map((value) => ({ value, label: strings.theme[value] }))}
            onChange={api.themeApi.setTheme}
          />
        </Field>
      </Group>
      <Group title={words.rows}>
        <Field inline label={words.density}>
          <Segmented<number>
            value={rowHeight}
            options={DENSITIES.map(([name, value]) => ({ value, label: words[name] }))}
            onChange={api.gridApi.setRowHeight}
          />
        </Field>
        <Field inline label={words.rowHeight}>
          <NumberInput
            value={rowHeight}
            min={18}
            max={200}
            unit={words.pixels}
            onChange={(height) =>
              height &&
              dispatch(coalesce(actions.updateSettings({ grid: { rowHeight: height } }), 'row-height'))
            }
          />
        </Field>
        <Field inline label={words.zebraStripes}>
          <Switch checked={zebraStripes} onChange={api.gridApi.setZebraStripes} />
        </Field>
      </Group>
    </>
  );
}
