import { act, fireEvent, render, screen } from '@testing-library/react';
import { Adaptable, defaultStrings, useAdaptableApi } from 'gridshell';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { createFeatureContext, useFeature } from '../../../src/shell/core/feature-context.tsx';
import { FeatureSet } from '../../../src/shell/core/feature-set.ts';
import { defineFeature } from '../../../src/shell/core/feature.ts';
import { useStrings } from '../../../src/shell/core/hooks.ts';
import { buildMenu, COLUMN_MENU_GROUPS } from '../../../src/shell/core/menus.ts';
import { defineDialog } from '../../../src/shell/core/services/dialogs.ts';
import { defineStrings } from '../../../src/shell/core/services/i18n.ts';
import { FEATURES } from '../../../src/shell/features/index.ts';
import { quickSearchFeature } from '../../../src/shell/features/quick-search/index.ts';
import { FeatureProvider } from '../../../src/shell/provider/Provider.tsx';
import { refs, stateWith, TRADES } from '../support/fixture.ts';

async function mountWith(features, props = {}) {
  let api;
  function Probe() {
    api = useAdaptableApi();
    return <Adaptable.UI />;
  }
  const all = {
    adaptableId: 'test',
    primaryKey: 'id',
    data: TRADES,
    defaultState: stateWith({ view: { columns: refs('id', 'desk') } }),
    persistState: false,
    children: <Probe />,
    ...props,
  };
  await act(async () => render(<FeatureProvider features={features} props={all} />, { wrapper: StrictMode }));
  return api;
}

const cellTexts = () => screen.getAllByRole('gridcell').map((cell) => cell.textContent);

describe('a new feature', () => {
  const TAG_STRINGS = defineStrings('tags', { title: 'Tags' });
  const TagsContext = createFeatureContext('tags');
  const tagDialog = defineDialog('tag', async () => ({ argument }) => <p>Tag of row {argument}</p>);

  function TagsButton() {
    const { tagApi } = useFeature(TagsContext);
    return <button onClick={() => tagApi.show(2)}>{useStrings(TAG_STRINGS).title}</button>;
  }

  // The application's name stands in for a slice of the feature's own: it is the tag of the second row's desk.
  const tagsFeature = defineFeature({
    id: 'tags',
    uses: ['dialogs'],
    requires: [quickSearchFeature],
    strings: TAG_STRINGS,
    context: TagsContext,
    create({ dialogs, searchTexts }) {
      searchTexts.add({
        select: (state) => state.config.applicationName,
        read: (tag, primaryKey, columnId) => (primaryKey === 2 && columnId === 'desk' ? tag : undefined),
      });
      return { api: { tagApi: { show: (id) => dialogs.open(tagDialog, id) } } };
    },
    widgets: { quickSearch: { View: TagsButton } },
    dialogs: [tagDialog],
  });
  const features = [...FEATURES, tagsFeature];
  const defaultState = stateWith({
    view: { columns: refs('id', 'desk') },
    config: { applicationName: 'urgent' },
  });

  test('has a widget, in words that the host can replace, that opens its dialog', async () => {
    await mountWith(features, { strings: { tags: { title: 'Étiquettes' } } });
    fireEvent.click(screen.getByText('Étiquettes'));
    expect(await screen.findByText('Tag of row 2')).toBeDefined();
  });

  test('has its dialog opened and closed by name', async () => {
    const api = await mountWith(features);
    act(() => api.settingsPanelApi.showWizard('tag', 3));
    await screen.findByText('Tag of row 3');
    act(() => api.settingsPanelApi.closeWizard());
    expect(screen.queryByText('Tag of row 3')).toBeNull();
  });

  test('has its text marked and filtered by the quick search', async () => {
    const api = await mountWith(features, { defaultState });
    await act(async () => api.quickSearchApi.setSearchText('URG'));
    expect([...document.querySelectorAll('.gs-found')].map((cell) => cell.textContent)).toEqual(['FX']);
    await act(async () => api.quickSearchApi.setFilterRows(true));
    expect(cellTexts()).toEqual(['2', 'FX']);
  });
});

describe('the list of features', () => {
  const summaryOf = (features) => {
    const { features: ordered, catalog, columnSteps } = new FeatureSet(features.map(withoutCreate), {});
    return { ids: ordered.map(({ id }) => id), sections: catalog.sections.map(({ id }) => id), columnSteps };
  };
  const stripped = new Map();
  function withoutCreate(feature) {
    if (!stripped.has(feature)) {
      stripped.set(feature, {
        ...feature,
        create: undefined,
        requires: feature.requires?.map(withoutCreate),
      });
    }
    return stripped.get(feature);
  }

  test('has the same effect in reverse', () => {
    expect(summaryOf(FEATURES.toReversed())).toEqual(summaryOf(FEATURES));
  });

  test.each(FEATURES.map((feature) => [feature.id, feature]))(
    '%s shows rows with only what it requires',
    async (_, feature) => {
      await mountWith([feature]);
      expect(cellTexts()).toContain('Rates');
    },
  );

  test('gives the default words', () => {
    expect(defaultStrings.menus.rename).toBe('Rename…');
    expect(defaultStrings.styledCells).toHaveProperty('wholeRow');
  });
});

describe('FeatureSet', () => {
  test('gives a feature only the services that it uses, and what its requirements provide', () => {
    const create = vi.fn();
    const first = defineFeature({ id: 'z', create: () => ({ api: { zApi: 1 }, services: { zLog: 2 } }) });
    const second = defineFeature({ id: 'a', uses: ['store'], requires: [first], create });
    const { api } = new FeatureSet([second], { store: 'store', notifier: 'notifier' });
    expect(create).toHaveBeenCalledExactlyOnceWith({ store: 'store', zApi: 1, zLog: 2 });
    expect(api).toEqual({ zApi: 1 });
  });

  test.each([
    ['feature "a"', { id: 'a' }],
    ['API namespace "oneApi"', { id: 'b', create: () => ({ api: { oneApi: {} } }) }],
    ['dialog "one"', { id: 'b', dialogs: [{ name: 'one' }] }],
    ['settings section "one"', { id: 'b', sections: [{ id: 'one' }] }],
  ])('refuses a second %s', (what, second) => {
    const first = {
      id: 'a',
      create: () => ({ api: { oneApi: {} } }),
      dialogs: [{ name: 'one' }],
      sections: [{ id: 'one' }],
    };
    expect(() => new FeatureSet([first, second], {})).toThrow(`The ${what} is defined twice.`);
  });
});

test('a menu goes by group and order, with a line between the groups that have items', () => {
  const part = (group, key, order) => ({ group, order, items: () => [key && { key }] });
  const parts = [part('define', 'c'), part('sort', 'b', 10), part('filter', null), part('sort', 'a')];
  expect(buildMenu(COLUMN_MENU_GROUPS, parts, {}, { can: () => true })).toEqual([
    { key: 'a' },
    { key: 'b' },
    '-',
    { key: 'c' },
  ]);
});
