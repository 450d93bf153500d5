import { is, object } from '../../schema/index.ts';

export const configShape = object({ applicationName: is.text, colorPallet: is.colors });
