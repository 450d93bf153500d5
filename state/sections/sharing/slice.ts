import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { patch } from '../../data/index.ts';
import { defineSection, is, record } from '../../schema/index.ts';
import { viewSection } from '../view/index.ts';
import type { SharedViewSource, SharingState } from './types.ts';

const initialState: SharingState = {};

const slice = createSlice({
  name: 'sharing',
  initialState,
  reducers: {
    /** Without a `source`, the view is tied to no entry. */
    setViewSource: (state, { payload }: PayloadAction<{ viewId: string; source?: SharedViewSource }>) =>
      patch(state, { [payload.viewId]: payload.source }),
  },
  extraReducers(builder) {
    builder.addCase(viewSection.actions.deleteView, (state, { payload }) =>
      patch(state, { [payload]: undefined }),
    );
  },
});

const source = is.fields(
  { entryId: is.id, revision: is.text, fingerprint: is.text },
  { isPublisher: is.flag },
);

export const sharingSection = defineSection({ slice, shape: record(source) });
