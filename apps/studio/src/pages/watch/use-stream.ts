import { useEffect, useRef } from 'react';
import { useClient, useLoad, useQuery, type Loading } from '../../api/index.js';
import type { KeptStream, LiveStream, PlayUrls, StreamAddress, StreamKey } from './stream.js';

/** A stream's signed playback URLs, renewed before they expire. */
export function usePlayUrls(stream: StreamAddress): Loading<PlayUrls> {
  const { data, error, reload } = useQuery('DescribeLiveStreamUrls', { ...stream, Host: location.hostname });
  const expiry = data?.Play?.ExpireTime;
  useEffect(() => {
    if (!expiry) return undefined;
    const left = Date.parse(expiry) - Date.now();
    const timer = setInterval(reload, Math.min(Math.max(0.8 * left, 5000), 86_400_000));
    return () => clearInterval(timer);
  }, [expiry, reload]);
  if (!data || data.Play) return { data: data?.Play, error, reload };
  return { data: undefined, error: new Error('That ingest domain is mapped to no streaming domain.'), reload };
}

export interface Status {
  live: LiveStream | undefined;
  /** What can be rewound. It is looked up only while the stream is off the air. */
  kept: KeptStream | undefined;
}

/** Follows a stream. `onNewPublisher` is called when one starts, since it may offer other formats than the last. */
export function useStatus(stream: StreamKey, onNewPublisher: () => void): Loading<Status> {
  const client = useClient();
  const last = useRef<Status>(undefined);
  const load = async (): Promise<Status> => {
    const [live] = (await client.call('DescribeLiveStreamsHealth', stream)).Streams.Stream;
    const [kept] = live ? [] : (await client.call('DescribeLiveShiftStreams', stream)).Streams.Stream;
    if (live && last.current && live.PublishTime !== last.current.live?.PublishTime) onNewPublisher();
    return (last.current = { live, kept });
  };
  return useLoad(load, [client, JSON.stringify(stream)], { refreshMs: 2000 });
}
