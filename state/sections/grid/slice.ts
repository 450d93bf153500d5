import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { patch } from '../../data/index.ts';
import { defineSection } from '../../schema/index.ts';
import { gridShape } from './schema.ts';
import type { GridState } from './types.ts';

const initialState: GridState = { zebraStripes: true };

const slice = createSlice({
  name: 'grid',
  initialState,
  reducers: {
    /** An undefined value returns its setting to the default. */
    updateGridSettings: (state, action: PayloadAction<GridState>) => patch(state, action.payload),
  },
});

export const gridSection = defineSection({ slice, shape: gridShape });
