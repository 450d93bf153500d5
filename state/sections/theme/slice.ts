import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { defineSection } from '../../schema/index.ts';
import { themeShape } from './schema.ts';
import type { ThemeName, ThemeState } from './types.ts';

const initialState: ThemeState = { currentTheme: 'light' };

const slice = createSlice({
  name: 'theme',
  initialState,
  reducers: {
    setTheme(state, action: PayloadAction<ThemeName>) {
      state.currentTheme = action.payload;
    },
  },
});

export const themeSection = defineSection({ slice, shape: themeShape });
