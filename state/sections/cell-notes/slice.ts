import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import * as v from 'valibot';
import { getOwn } from '../../../expressions/values/index.ts';
import { patch } from '../../data/index.ts';
import { defineSection, is, record } from '../../schema/index.ts';
import type { CellNotesState } from './types.ts';

const MAX_NOTE_LENGTH = 10_000;

const noteText = v.pipe(
  is.text,
  v.maxLength(
    MAX_NOTE_LENGTH,
    `A note cannot be longer than ${MAX_NOTE_LENGTH} characters, which is the limit`,
  ),
);

const initialState: CellNotesState = {};

const slice = createSlice({
  name: 'cellNotes',
  initialState,
  reducers: {
    /** Empty text removes the note. */
    setCellNote(state, action: PayloadAction<{ columnId: string; rowKey: string; text: string }>) {
      const { columnId, rowKey, text } = action.payload;
      const notes = patch(getOwn(state, columnId), { [rowKey]: text || undefined });
      const hasNotes = Object.keys(notes).length > 0;
      return patch(state, { [columnId]: hasNotes ? notes : undefined });
    },
  },
});

/** Each note is an entry of its own, so two tabs that write on different cells keep both notes. */
export const cellNotesSection = defineSection({ slice, shape: record(record(noteText)) });
