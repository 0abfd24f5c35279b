import { useMemo } from 'react';
import { useLoad } from '../../api/index.js';

/** What the browser has sent over the last second. */
export interface Sending {
  kilobits: number;
  video: RTCOutboundRtpStreamStats | undefined;
}

export function useSending(connection: RTCPeerConnection | undefined): Sending | undefined {
  const measure = useMemo(() => {
    let last: { bytes: number; at: number } | undefined;
    return async (): Promise<Sending | undefined> => {
      const sent: RTCOutboundRtpStreamStats[] = [];
      (await connection?.getStats())?.forEach((entry: RTCOutboundRtpStreamStats) => {
        if (entry.type === 'outbound-rtp') sent.push(entry);
      });
      const before = last;
      last = { bytes: sent.reduce((sum, { bytesSent = 0 }) => sum + bytesSent, 0), at: performance.now() };
      if (!before || sent.length === 0) return undefined;
      const kilobits = (8 * (last.bytes - before.bytes)) / (last.at - before.at);
      return { kilobits, video: sent.find(({ kind }) => kind === 'video') };
    };
  }, [connection]);
  return useLoad(measure, [measure], { refreshMs: connection && 1000 }).data;
}
