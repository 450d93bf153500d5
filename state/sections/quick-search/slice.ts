import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { patch } from '../../data/index.ts';
import { defineSection } from '../../schema/index.ts';
import { quickSearchShape } from './schema.ts';
import type { QuickSearchState } from './types.ts';

const initialState: QuickSearchState = {};

const slice = createSlice({
  name: 'quickSearch',
  initialState,
  reducers: {
    /** An undefined value removes its property. */
    updateQuickSearch: (state, action: PayloadAction<QuickSearchState>) => patch(state, action.payload),
  },
});

export const quickSearchSection = defineSection({ slice, shape: quickSearchShape });
