// Transmuxers, driven as players drive them: one for the life of a stream, with a push and a flush for each segment.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { Transmuxer } from '@eddycast/cmaf';

export const SEGMENT_SECONDS = 2;

type Kind = 'video' | 'audio';

/** Starts a transmuxer, which hands each header and fragment to `take`. The result takes a clip's segments. */
type Contender = (take: (kind: Kind, data: Uint8Array) => void) => (segments: readonly Uint8Array[]) => void;

interface Pushable {
  push(bytes: Uint8Array): void;
  flush(): void;
}

interface MuxJsTransmuxer extends Pushable {
  on(event: 'data', listener: (segment: { type: Kind; initSegment: Uint8Array; data: Uint8Array }) => void): void;
}

interface HlsJsResult {
  initSegment?: { tracks?: Partial<Record<Kind, { initSegment: Uint8Array }>> };
  video?: { data1: Uint8Array; data2: Uint8Array };
  audio?: { data1: Uint8Array; data2: Uint8Array };
}

const require = createRequire(import.meta.url);

function feed(transmuxer: Pushable): ReturnType<Contender> {
  return (segments) => {
    for (const segment of segments) {
      transmuxer.push(segment);
      transmuxer.flush();
    }
  };
}

function eddycast(reuseMemory: boolean): Contender {
  return (take) =>
    feed(
      new Transmuxer({
        reuseMemory,
        onInit: (inits) => inits.forEach(({ kind, data }) => take(kind, data)),
        onFragment: ({ kind, data }) => take(kind, data),
      }),
    );
}

const muxJs: Contender = (take) => {
  const { mp4 } = require('mux.js') as { mp4: { Transmuxer: new (options: object) => MuxJsTransmuxer } };
  const transmuxer = new mp4.Transmuxer({ remux: false });
  const begun = new Set<Kind>();
  transmuxer.on('data', ({ type, initSegment, data }) => {
    if (!begun.has(type)) take(type, initSegment);
    begun.add(type);
    take(type, data);
  });
  return feed(transmuxer);
};

/** Runs the worker script that hls.js ships, in this thread, with a stand-in for `self`. */
const hlsJs: Contender = (take) => {
  const { DefaultConfig } = require('hls.js') as { DefaultConfig: object };
  let listener: (event: { data: object }) => void;
  const self = {
    performance,
    addEventListener: (_type: string, added: typeof listener) => (listener = added),
    postMessage({ event, data }: { event: string; data: { remuxResult: HlsJsResult; reason: string } }): void {
      if (event === 'hlsError') throw new Error(`hls.js failed: ${data.reason}`);
      if (event !== 'transmuxComplete') return;
      const result = data.remuxResult;
      for (const kind of ['video', 'audio'] as const) {
        const pieces = [result.initSegment?.tracks?.[kind]?.initSegment, result[kind]?.data1, result[kind]?.data2];
        for (const piece of pieces) if (piece) take(kind, piece);
      }
    },
  };
  const script = readFileSync(require.resolve('hls.js/dist/hls.worker.js'), 'utf8');
  (compileFunction(script, ['self']) as (self: object) => void)(self);
  const send = (message: object): void => listener({ data: { instanceNo: 0, ...message } });
  send({ cmd: 'init', id: 'main', typeSupported: {}, config: JSON.stringify(DefaultConfig) });

  return (segments) => {
    send({ cmd: 'configure', config: { duration: segments.length * SEGMENT_SECONDS, defaultInitPts: null } });
    for (const [sn, data] of segments.entries()) {
      const first = sn === 0;
      const chunkMeta = { sn, level: 0, part: -1, transmuxing: {} };
      const state = {
        discontinuity: first,
        trackSwitch: first,
        initSegmentChange: first,
        contiguous: !first,
        accurateTimeOffset: true,
        timeOffset: sn * SEGMENT_SECONDS,
      };
      send({ cmd: 'demux', data, decryptdata: null, chunkMeta, state });
      send({ cmd: 'flush', chunkMeta });
    }
  };
};

export const CONTENDERS = { ours: eddycast(false), oursReusing: eddycast(true), hlsJs, muxJs };

export type ContenderName = keyof typeof CONTENDERS;
