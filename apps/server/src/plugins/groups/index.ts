import type { Plugin } from '../../core/plugin.js';
import { rulesForApp } from '../derived/app-rules.js';
import { deriversOf, type Deriver } from '../derived/derivation.js';
import { registerGroupActions } from './actions.js';
import { derive } from './derive.js';
import { GroupLadder } from './ladder.js';
import { Lineups } from './lineups.js';
import type { GroupRule } from './rule.js';

/** Multi-bitrate groups: `stream_<group>` offers the renditions `stream_<group>-<name>` for players to choose from. */
export const groups: Plugin = {
  name: 'groups',
  async setup(server) {
    const { streams, playback } = server;
    const rules = server.rules.kind<GroupRule>('multi-bitrate');
    const lineups = await Lineups.open(server);
    const deriver: Deriver = {
      label: 'multi-bitrate group',
      list: (domain, app) => rulesForApp(rules, domain, app).map((rule) => derive(server, lineups, rule)),
    };
    deriversOf(server).push(deriver);
    playback.findLadder = (stream, listing) => GroupLadder.of(server, lineups, stream, listing);
    registerGroupActions(server, rules, deriver);

    // A rendition is cut and offered as its group is, whatever rule names it, and is kept at least as long.
    streams.shape(({ stream, origin }, profile) => {
      if (origin?.kind !== 'derived') return;
      if (!rulesForApp(rules, stream.domain, stream.app).some(({ name }) => name === origin.template)) return;
      const name = `${origin.source.name}_${origin.template}`;
      if (stream.name === name) profile.group = true;
      const group = stream.name === name ? undefined : streams.find({ ...stream, name })?.profile;
      if (!group) return;
      const { segmentDuration, partDuration, segmentCount, formats } = group;
      const retentionDays = Math.max(group.retentionDays ?? 0, profile.retentionDays ?? 0) || undefined;
      Object.assign(profile, { segmentDuration, partDuration, segmentCount, formats, retentionDays });
    });
  },
};
