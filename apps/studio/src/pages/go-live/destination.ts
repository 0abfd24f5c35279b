import type { ActionResult, Actions } from '@eddycast/openapi';

export type StreamName = Record<'AppName' | 'StreamName', string>;
export type Ingest = NonNullable<ActionResult<Actions['DescribeLiveStreamUrls']>['Ingest']>;

export const formatName = ({ AppName, StreamName }: StreamName): string => `${AppName}/${StreamName}`;

/** Reads `app/stream`, or a stream alone, whose app is then `live`. */
export function parseName(text: string): StreamName | undefined {
  const [, AppName = 'live', StreamName] = /^(?:([\w=-]+)\/)?([\w=-]+)$/.exec(text.trim()) ?? [];
  return StreamName === undefined ? undefined : { AppName, StreamName };
}

export const NO_INGEST = 'No ingest domain is mapped to this streaming domain. Add one in Settings.';

/** What keeps this page from publishing to those URLs, if anything does. */
export function whyNoWhip(ingest: Ingest | undefined): string | undefined {
  if (!ingest) return NO_INGEST;
  if (!ingest.Whip) return 'WebRTC is off on this server, so a browser cannot publish. Run eddycast doctor to see why.';
  if (!ingest.OnHost)
    return `This stream is published to ${ingest.DomainName}. Open the studio by that name to go live.`;
  return undefined;
}
