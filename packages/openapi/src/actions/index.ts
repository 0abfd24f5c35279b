import { callbackActions } from './callbacks.js';
import { delayActions } from './delay.js';
import { domainConfigActions } from './domain-configs.js';
import { domainActions } from './domains.js';
import { groupActions } from './groups.js';
import { libraryFileActions } from './library-files.js';
import { libraryActions } from './library.js';
import { packagingActions } from './packaging.js';
import { processingActions } from './processing.js';
import { pullActions } from './pulls.js';
import { recordCallbackActions } from './record-callbacks.js';
import { recordFileActions } from './record-files.js';
import { recordRuleActions } from './record-rules.js';
import { recordVodActions } from './record-vod.js';
import { streamActions } from './streams.js';
import { studioActions } from './studio.js';
import { subtitleActions } from './subtitles.js';
import { timeShiftActions } from './time-shift.js';
import { transcodingActions } from './transcoding.js';

/** The declarations, under the headings of the reference page. */
export const TOPICS: {
  Domains: typeof domainActions;
  'Domain settings': typeof domainConfigActions;
  Streams: typeof streamActions;
  'Ingest callbacks': typeof callbackActions;
  'Time shift': typeof timeShiftActions;
  Packaging: typeof packagingActions;
  Transcoding: typeof transcodingActions;
  'Multi-bitrate groups': typeof groupActions;
  Delay: typeof delayActions;
  Subtitles: typeof subtitleActions;
  Recording: typeof recordRuleActions;
  'Recording callbacks': typeof recordCallbackActions;
  'Recorded files': typeof recordFileActions;
  Pulling: typeof pullActions;
  'Media library': typeof libraryActions;
  'Library files': typeof libraryFileActions;
  'Library processing': typeof processingActions;
  'Recording to the library': typeof recordVodActions;
  Studio: typeof studioActions;
} = {
  Domains: domainActions,
  'Domain settings': domainConfigActions,
  Streams: streamActions,
  'Ingest callbacks': callbackActions,
  'Time shift': timeShiftActions,
  Packaging: packagingActions,
  Transcoding: transcodingActions,
  'Multi-bitrate groups': groupActions,
  Delay: delayActions,
  Subtitles: subtitleActions,
  Recording: recordRuleActions,
  'Recording callbacks': recordCallbackActions,
  'Recorded files': recordFileActions,
  Pulling: pullActions,
  'Media library': libraryActions,
  'Library files': libraryFileActions,
  'Library processing': processingActions,
  'Recording to the library': recordVodActions,
  Studio: studioActions,
};

/** The type of `actions`. */
export type Actions = { readonly [A in (typeof TOPICS)[keyof typeof TOPICS][number] as A['name']]: A };

/** The name of a built-in action. */
export type ActionName = keyof Actions;

/** The declaration of every built-in action, by its name. */
export const actions = Object.fromEntries(
  Object.values(TOPICS)
    .flat()
    .map((action) => [action.name, action]),
) as Actions;
