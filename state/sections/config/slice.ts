import { createSlice } from '@reduxjs/toolkit';
import { defineSection } from '../../schema/index.ts';
import { configShape } from './schema.ts';
import type { ConfigState } from './types.ts';

const initialState: ConfigState = {};

// Only the host sets these values, so the slice has no actions.
const slice = createSlice({ name: 'config', initialState, reducers: {} });

export const configSection = defineSection({ slice, shape: configShape });
