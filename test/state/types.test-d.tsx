// Type tests. `npm run typecheck` compiles this file with `strict`; nothing runs it.
import {
  Adaptable,
  components,
  useAdaptableState,
  type AdaptableApi,
  type AdaptableState,
  type AdaptableUserState,
  type PersistState,
  type SavedState,
  type ThemeName,
  type WidgetProps,
} from 'gridshell';
import { expectTypeOf } from 'vitest';

declare const state: AdaptableUserState;
declare const held: AdaptableState;

export const spreadAndChanged: AdaptableUserState[] = [
  { ...state, theme: { ...state.theme, currentTheme: 'dark' } },
  { ...state, globalEntities: { ...state.globalEntities, columnDefaults: { editable: true } } },
  {
    ...state,
    globalEntities: {
      ...state.globalEntities,
      availableColumns: {
        ...state.globalEntities?.availableColumns,
        price: { field: 'price', dataType: 'number', renderValue: ({ value }) => value },
      },
    },
  },
  { ...state, theme: 'dark' },
  held,
];

export const wrong: AdaptableUserState[] = [
  // @ts-expect-error There is no such theme.
  { ...state, theme: { currentTheme: 'pink' } },
  // @ts-expect-error A column needs a dataType.
  { ...state, globalEntities: { availableColumns: { price: { field: 'price' } } } },
];

// What programs for the first release read.
export const themeName: ThemeName | undefined = state.theme?.currentTheme;
export const narrowed = (theme: NonNullable<AdaptableUserState['theme']>): ThemeName =>
  typeof theme === 'string' ? theme : theme.currentTheme;
export const label: string | undefined = state.globalEntities?.availableColumns.price.label;

expectTypeOf(held.theme.currentTheme).toEqualTypeOf<ThemeName>();
expectTypeOf<WidgetProps['api']>().toEqualTypeOf<AdaptableApi>();

export function ViewPicker() {
  const { views, currentViewId } = useAdaptableState((current) => current.view);
  const options = views.map((view) => ({ label: view.label, value: view.id }));
  return (
    <components.Select
      value={currentViewId}
      options={options}
      onChange={(id) => expectTypeOf(id).toBeString()}
    />
  );
}

const storeText: PersistState<AdaptableApi, any> = ({ stateKey, state: text }) =>
  sessionStorage.setItem(stateKey, text);

export const withStages = (
  <Adaptable.Provider
    adaptableId="blotter"
    primaryKey="id"
    data={[]}
    serializeState={(context) => {
      expectTypeOf(context.state).toEqualTypeOf<SavedState>();
      expectTypeOf(context.adaptableApi).toEqualTypeOf<AdaptableApi>();
      return btoa(JSON.stringify(context.state));
    }}
    persistState={storeText}
    loadState={({ stateKey }) => sessionStorage.getItem(stateKey)}
    parseState={(context) => atob(context.state)}
    applyState={(context) => ({ ...context.state, quickSearch: {} })}
  />
);
