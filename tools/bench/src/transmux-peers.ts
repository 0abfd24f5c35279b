// mux.js and hls.js, driven as players drive them: a push and a flush for each segment.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

type Kind = 'video' | 'audio';

/** Transmuxes segments, and hands over each header and fragment. */
export type Transmux = (segments: readonly Uint8Array[], take: (kind: Kind, data: Uint8Array) => void) => void;

interface MuxJsTransmuxer {
  on(event: 'data', listener: (segment: { type: Kind; initSegment: Uint8Array; data: Uint8Array }) => void): void;
  push(bytes: Uint8Array): void;
  flush(): void;
}

interface HlsJsResult {
  initSegment?: { tracks?: Partial<Record<Kind, { initSegment: Uint8Array }>> };
  video?: { data1: Uint8Array; data2: Uint8Array };
  audio?: { data1: Uint8Array; data2: Uint8Array };
}

const require = createRequire(import.meta.url);

export const muxJs: Transmux = (segments, take) => {
  const { mp4 } = require('mux.js') as { mp4: { Transmuxer: new (options: object) => MuxJsTransmuxer } };
  const transmuxer = new mp4.Transmuxer({ remux: false });
  const begun = new Set<Kind>();
  transmuxer.on('data', ({ type, initSegment, data }) => {
    if (!begun.has(type)) take(type, initSegment);
    begun.add(type);
    take(type, data);
  });
  for (const segment of segments) {
    transmuxer.push(segment);
    transmuxer.flush();
  }
};

/** Runs the worker script that hls.js ships, in this thread, with a stand-in for `self`. */
export function loadHlsJs(segmentDuration: number): Transmux {
  const { DefaultConfig } = require('hls.js') as { DefaultConfig: object };
  let send: (message: object) => void;
  let receive: (result: HlsJsResult) => void;
  const self = {
    performance,
    addEventListener: (_type: string, listener: (event: { data: object }) => void) => {
      send = (message) => listener({ data: { instanceNo: 0, ...message } });
    },
    postMessage: ({ event, data }: { event: string; data: { remuxResult: HlsJsResult; reason: string } }) => {
      if (event === 'hlsError') throw new Error(`hls.js failed: ${data.reason}`);
      if (event === 'transmuxComplete') receive(data.remuxResult);
    },
  };
  const script = readFileSync(require.resolve('hls.js/dist/hls.worker.js'), 'utf8');
  (compileFunction(script, ['self']) as (self: object) => void)(self);

  return (segments, take) => {
    receive = (result) => {
      for (const kind of ['video', 'audio'] as const) {
        const pieces = [result.initSegment?.tracks?.[kind]?.initSegment, result[kind]?.data1, result[kind]?.data2];
        for (const piece of pieces) if (piece) take(kind, piece);
      }
    };
    send({ cmd: 'init', id: 'main', typeSupported: {}, config: JSON.stringify(DefaultConfig) });
    send({ cmd: 'configure', config: { duration: segments.length * segmentDuration, defaultInitPts: null } });
    for (const [sn, data] of segments.entries()) {
      const first = sn === 0;
      const chunkMeta = { sn, level: 0, part: -1, transmuxing: {} };
      const state = {
        discontinuity: first,
        trackSwitch: first,
        initSegmentChange: first,
        contiguous: !first,
        accurateTimeOffset: true,
        timeOffset: sn * segmentDuration,
      };
      send({ cmd: 'demux', data, decryptdata: null, chunkMeta, state });
      send({ cmd: 'flush', chunkMeta });
    }
  };
}
