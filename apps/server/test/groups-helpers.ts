import { waitFor } from '@eddycast/testkit';

export const GROUP = { Domain: 'localhost', App: 'live', GroupId: 'abr' };
export const rendition = (Height, VideoBitrate) => ({ Height, VideoBitrate });
export const keyOf = (name) => ({ domain: 'localhost', app: 'live', name });

/** Adds the group `abr`, and rules that keep and package it for one source. */
export async function offerGroup(server, StreamName, packaging, group) {
  if (group) await server.invoke('AddLiveMultiBitrateGroup', { ...GROUP, ...group });
  const scope = { DomainName: 'localhost', AppName: 'live', StreamName, IgnoreTranscode: false };
  await server.invoke('OpenLiveShift', scope);
  await server.invoke('AddLivePackageConfig', { ...scope, SegmentDuration: 1, SegmentNum: 6, ...packaging });
}

export const segmentsOf = async (server, name) =>
  (await (await server.context.segments.openReader(keyOf(name)))?.tail(1000)) ?? [];

export const transcodersEnd = (server) =>
  waitFor('the transcoders to end', async () => (await server.metric('eddycast_transcoders')) === 0, 60_000);
