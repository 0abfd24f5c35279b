import type { ComponentType } from 'react';
import type { IconName } from '../../ui/index.js';
import type { Context, Scope } from './context.js';
import { DeliveriesCard } from './deliveries-card.js';
import { KeysCard } from './keys-card.js';
import type { Kind } from './kind.js';
import { headers, lists, remoteAuth } from './kinds/access.js';
import { ingestCallback, recordingCallback } from './kinds/callbacks.js';
import { domains } from './kinds/domains.js';
import { categories, templateGroups } from './kinds/library.js';
import { delay, packaging, timeShift } from './kinds/playback.js';
import { bans, streamLimit } from './kinds/publishers.js';
import { scheduledPulls, triggeredPulls } from './kinds/pulls.js';
import { bucketRecording, libraryRecording } from './kinds/recording.js';
import { subtitleRules, subtitleTemplates } from './kinds/subtitles.js';
import { bitrateGroups, customTemplates, standardTemplates } from './kinds/transcoding.js';
import { SignInsCard } from './sign-ins-card.js';

/** A card of the page: a kind of rule, or a component of its own. */
export type Part =
  Kind | { title: string; scope?: Scope; Card: ComponentType<{ context: Context; onChanged: () => void }> };

export interface Section {
  /** The second part of the route. */
  id: string;
  label: string;
  icon: IconName;
  parts: readonly Part[];
}

const section = (id: string, label: string, icon: IconName, ...parts: Part[]): Section => ({ id, label, icon, parts });

export const DOMAINS = section('domains', 'Domains', 'globe', domains);

/** The navigation, under its headings. */
export const SECTIONS: Record<string, readonly Section[]> = {
  Server: [
    DOMAINS,
    section('callbacks', 'Callbacks', 'link', ingestCallback, recordingCallback, {
      title: 'Recent deliveries',
      Card: DeliveriesCard,
    }),
  ],
  Access: [
    section(
      'keys',
      'Keys',
      'key',
      { title: 'URL signing', scope: 'any', Card: KeysCard },
      { title: 'Studio sign-ins', Card: SignInsCard },
    ),
    section('lists', 'Addresses and sites', 'eye', ...lists),
    section('remote-auth', 'Remote auth', 'server', remoteAuth),
    section('limits', 'Limit and bans', 'stop', streamLimit, bans),
  ],
  Live: [
    section('time-shift', 'Time shift and delay', 'rewind', timeShift, delay),
    section('delivery', 'Formats and headers', 'broadcast', packaging, headers),
    section('recording', 'Recording', 'record', libraryRecording, bucketRecording),
    section('transcoding', 'Transcoding', 'sliders', bitrateGroups, standardTemplates, customTemplates),
    section('subtitles', 'Subtitles', 'microphone', subtitleTemplates, subtitleRules),
    section('pulls', 'Pulls', 'download', scheduledPulls, triggeredPulls),
  ],
  Library: [
    section('templates', 'Template groups', 'film', templateGroups),
    section('categories', 'Categories', 'folder', categories),
  ],
};
