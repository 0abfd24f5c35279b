import { EddycastError } from '@eddycast/media';
import type { AccessRequest } from '../../core/access.js';
import { DEFAULT_DOMAINS } from '../../core/domains.js';
import { ruleFor } from '../../core/live/origin.js';
import type { Plugin } from '../../core/plugin.js';
import { registerShiftActions } from './actions.js';
import type { ShiftRule } from './rule.js';
import { serveTimeline } from './timeline.js';
import { ShiftView } from './view.js';

const DERIVED_SUFFIX = /(_[^_]+|-alidelay)$/;

/** Wall-clock time shift: its rules, its playlists in every format, and the timeline query. */
export const timeshift: Plugin = {
  name: 'timeshift',
  async setup(server) {
    const { domains, streams, playback, lifecycle } = server;
    const rules = server.rules.kind<ShiftRule>('time-shift');
    // Before the config file is applied, so that the file has the last word at a first start too.
    await server.rules.once('default-time-shift', () =>
      rules.update({ domain: DEFAULT_DOMAINS.streaming }, () => ({ days: 1, ignoreTranscode: true })),
    );

    // Sub-domains share the main domain's streams, so a stream is kept for as long as any of them asks.
    streams.shape((request, profile) => {
      const { stream } = request;
      const subDomains = domains
        .list()
        .filter(({ value }) => value.kind === 'streaming' && value.parent === stream.domain);
      const sharing = [stream.domain, ...subDomains.map(({ domain }) => domain)];
      const matches = sharing.flatMap((domain) => ruleFor(rules, request, domain) ?? []);
      if (matches.length === 0) return;
      profile.retentionDays = Math.max(...matches.map((rule) => rule.days));
      profile.segmentDuration = matches[0]!.segmentDuration ?? profile.segmentDuration;
    });

    const assertOffered = ({ domain, stream }: AccessRequest): void => {
      if (domain.parent === undefined) return;
      const names = [stream.name, stream.name.replace(DERIVED_SUFFIX, '')];
      if (names.some((name) => rules.match({ ...stream, name, domain: domain.name }))) return;
      throw new EddycastError('NO_MEDIA', `Time shift is not on for the sub-domain ${domain.name}. Call OpenLiveShift`);
    };
    const view = new ShiftView(server, assertOffered);
    playback.addView((viewer, limits) => view.list(viewer, limits));
    lifecycle.on('close', () => view.clear());
    serveTimeline(server, assertOffered);
    await registerShiftActions(server, rules);
  },
};
