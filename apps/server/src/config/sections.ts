import { actions } from '@eddycast/openapi';
import type { ConfigSection } from '../core/config-sections.js';

const EVERY_STREAM = { AppName: '*', StreamName: '*' };

/** The rules of the built-in actions, as sections of the config file. A plugin can define more. */
export const BUILT_IN_SECTIONS: readonly ConfigSection[] = [
  { key: 'time-shift', add: actions.OpenLiveShift, remove: actions.CloseLiveShift, defaults: EVERY_STREAM },
  {
    key: 'packaging',
    add: actions.AddLivePackageConfig,
    remove: actions.DeleteLivePackageConfig,
    defaults: EVERY_STREAM,
  },
  {
    key: 'stream-limit',
    add: actions.SetLiveDomainLimit,
    remove: actions.SetLiveDomainLimit,
    removeWith: { LimitNum: '0' },
    shorthand: 'LimitNum',
  },
  {
    key: 'ingest-callback',
    add: actions.SetLiveStreamsNotifyUrlConfig,
    remove: actions.DeleteLiveStreamsNotifyUrlConfig,
    shorthand: 'NotifyUrl',
  },
];
