import { setImmediate as nextTurn } from 'node:timers/promises';
import { EddycastError, StreamRepair, TICKS_PER_MS, TICKS_PER_SECOND, type Packet } from '@eddycast/media';
import type { RtmpConnectOptions } from './dial.js';
import { Looper, type StreamEvent } from './looper.js';
import { RtmpPublisher } from './publisher.js';

/** The settings of {@link publishPackets}. */
export interface PublishOptions extends RtmpConnectOptions {
  /** Whether to start again at the end, with timestamps that carry on. The default is false. */
  loop?: boolean;
  /** Whether each packet waits for its time. If not, they go as fast as the server takes them. The default is true. */
  realTime?: boolean;
  /** Stops publishing. The promise then resolves, after a clean close. */
  signal?: AbortSignal;
  /** Is told how many seconds of media have been sent, about ten times for each. */
  onProgress?(seconds: number): void;
}

type Source = () => AsyncIterable<Packet> | Iterable<Packet>;

const PROGRESS_STEP = TICKS_PER_SECOND / 10;

/** The longest that sending may keep the event loop from timers, signals and the server's messages. */
const MAX_BUSY_MS = 10;

/**
 * Publishes a recording as a live stream that starts at time 0.
 *
 * @param source Gives the packets as a demuxer reads them. It is called again for each loop.
 * @throws As {@link RtmpPublisher.connect} does, whatever `source` throws, and `NO_MEDIA` if it is empty.
 */
export async function publishPackets(url: string, source: Source, options: PublishOptions = {}): Promise<void> {
  const { signal, loop = false } = options;
  const events = timeline(source, loop);
  let publisher: RtmpPublisher | undefined;
  try {
    // A source that cannot be read should fail before a stream goes on the air.
    const first = await events.next();
    publisher = await RtmpPublisher.connect(url, options);
    if (!first.done) await send(publisher, first.value, events, options);
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    await publisher?.close();
    await events.return();
  }
  const failure = await publisher?.closed;
  if (failure && !signal?.aborted) throw failure;
}

async function* timeline(source: Source, loop: boolean): AsyncGenerator<StreamEvent, void> {
  const looper = new Looper();
  do {
    const repair = new StreamRepair(looper);
    for await (const packet of source()) {
      repair.packet(packet);
      yield* looper.take();
    }
    repair.flush();
    const { events, length } = looper.endPass();
    if (length === 0) throw new EddycastError('NO_MEDIA', 'The source has no audio or video to publish');
    yield* events;
  } while (loop);
}

async function send(
  publisher: RtmpPublisher,
  first: StreamEvent,
  rest: AsyncIterable<StreamEvent>,
  options: PublishOptions,
): Promise<void> {
  const { signal, realTime = true } = options;
  let stopped = signal?.aborted ?? false;
  let wake: (() => void) | undefined;
  const stop = (): void => {
    stopped = true;
    wake?.();
  };
  signal?.addEventListener('abort', stop);
  void publisher.closed.then(stop);

  // Each wait is measured from the start, so late timers do not add up.
  const start = performance.now();
  let restedAt = start;
  let reported = -Infinity;
  const sleep = (ms: number): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      wake = () => resolve(clearTimeout(timer));
    });
  const sendEvent = async (event: StreamEvent): Promise<void> => {
    if ('tracks' in event) return publisher.tracks(event.tracks);
    const { dts } = event.packet;
    const now = performance.now();
    const wait = realTime ? start + dts / TICKS_PER_MS - now : 0;
    if (wait > 0 || now - restedAt > MAX_BUSY_MS) {
      await (wait > 0 ? sleep(wait) : nextTurn());
      restedAt = performance.now();
    }
    if (stopped) return;
    publisher.packet(event.packet);
    if (dts - reported >= PROGRESS_STEP) options.onProgress?.((reported = dts) / TICKS_PER_SECOND);
    await publisher.drained();
  };

  try {
    await sendEvent(first);
    for await (const event of rest) {
      if (stopped) break;
      await sendEvent(event);
    }
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
