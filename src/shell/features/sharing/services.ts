import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import type { SharingProps } from './types.ts';

export const SHARING_SERVICES = [
  'access',
  'store',
  'dataSource',
  'dialogs',
  'notifier',
  'i18n',
  'host',
] as const;

/** What the parts of this feature that load on demand are given. */
export type SharingServices = Services<(typeof SHARING_SERVICES)[number]> & { host: Host<SharingProps> };
