// From a track to VideoFrames and back. Nothing here waits for a paint, which a hidden tab never has.

declare const MediaStreamTrackProcessor:
  | (new (init: { track: MediaStreamTrack; maxBufferSize: number }) => { readable: ReadableStream<VideoFrame> })
  | undefined;
declare const MediaStreamTrackGenerator:
  (new (init: { kind: 'video' }) => MediaStreamTrack & { writable: WritableStream<VideoFrame> }) | undefined;

export const FRAME_RATE = 30;

const ALARM = 'onmessage = ({ data }) => setTimeout(() => postMessage(0), data)';

/** As `setInterval`, but by a worker's clock, since a hidden tab's own fires once a second at most. */
export function repeat(task: () => void, ms: number, signal: AbortSignal): void {
  const script = URL.createObjectURL(new Blob([ALARM], { type: 'text/javascript' }));
  const worker = new Worker(script);
  // Each tick asks for the next, so that they cannot pile up behind a slow task.
  worker.onmessage = () => {
    worker.postMessage(ms);
    task();
  };
  worker.postMessage(ms);
  signal.addEventListener('abort', () => {
    worker.terminate();
    URL.revokeObjectURL(script);
  });
}

/** Gives each frame of a track to `take`, which must close it. */
export function readFrames(track: MediaStreamTrack, take: (frame: VideoFrame) => void, signal: AbortSignal): void {
  if (typeof MediaStreamTrackProcessor === 'function') {
    const write = (frame: VideoFrame): void => (signal.aborted ? frame.close() : take(frame));
    const { readable } = new MediaStreamTrackProcessor({ track, maxBufferSize: 1 });
    return void readable.pipeTo(new WritableStream({ write }), { signal }).catch(() => undefined);
  }
  const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  video.srcObject = new MediaStream([track]);
  video.play().catch(() => undefined);
  const sample = (): void => {
    if (!signal.aborted && video.readyState >= video.HAVE_CURRENT_DATA) take(new VideoFrame(video, { timestamp: 0 }));
  };
  repeat(sample, 1000 / FRAME_RATE, signal);
  signal.addEventListener('abort', () => (video.srcObject = null));
}

export interface FrameSink {
  track: MediaStreamTrack;
  /** Closes the frame. */
  write: (frame: VideoFrame) => Promise<void> | void;
}

export function createFrameSink(): FrameSink {
  if (typeof MediaStreamTrackGenerator === 'function') {
    const track = new MediaStreamTrackGenerator({ kind: 'video' });
    const writer = track.writable.getWriter();
    return { track, write: (frame) => writer.write(frame).finally(() => frame.close()) };
  }
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { alpha: false })!;
  const write = (frame: VideoFrame): void => {
    const { displayWidth: width, displayHeight: height } = frame;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    // Or the last picture would show through what an effect leaves clear.
    context.globalCompositeOperation = 'copy';
    context.drawImage(frame, 0, 0);
    frame.close();
  };
  return { track: canvas.captureStream().getVideoTracks()[0]!, write };
}
