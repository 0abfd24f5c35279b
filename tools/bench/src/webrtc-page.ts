// What the WebRTC suite runs in its page. Each function is sent there alone, and so uses nothing else here.
import type { readTimecode } from '@eddycast/testkit';

type Stage = typeof window & {
  readTimecode: typeof readTimecode;
  publishWhip(url: string, stream: MediaStream): Promise<unknown>;
  /** When each picture was taken, by the time that it shows. */
  captured: Map<number, number>;
};

export async function publishCamera(url: string): Promise<void> {
  const stage = window as Stage;
  const camera = await navigator.mediaDevices.getUserMedia({ video: { width: 640, height: 360 }, audio: true });
  const preview = document.body.appendChild(document.createElement('video'));
  const onCapture: VideoFrameRequestCallback = (_now, { captureTime }) => {
    stage.captured.set(stage.readTimecode(preview), captureTime!);
    preview.requestVideoFrameCallback(onCapture);
  };
  stage.captured = new Map();
  Object.assign(preview, { srcObject: new MediaStream(camera.getVideoTracks()), autoplay: true, width: 320 });
  preview.requestVideoFrameCallback(onCapture);
  await stage.publishWhip(url, camera);
}

/** Plays a URL with sound. Gives the milliseconds from capture to display of each picture shown after `settleMs`. */
export async function watch({
  src,
  settleMs,
  measureMs,
}: {
  src: string;
  settleMs: number;
  measureMs: number;
}): Promise<number[]> {
  const stage = window as Stage;
  const player = document.createElement('eddycast-player') as HTMLElement & { video: HTMLVideoElement };
  const [delays, from] = [[] as number[], performance.now() + settleMs];
  const onDisplay: VideoFrameRequestCallback = (_now, { expectedDisplayTime }) => {
    const shownAt = Math.max(expectedDisplayTime, performance.now());
    const takenAt = stage.captured.get(stage.readTimecode(player.video));
    if (shownAt > from && takenAt !== undefined) delays.push(shownAt - takenAt);
    player.video.requestVideoFrameCallback(onDisplay);
  };
  player.video.requestVideoFrameCallback(onDisplay);
  player.style.width = '320px';
  document.body.append(Object.assign(player, { src, autoplay: true }));
  await new Promise((resolve) => setTimeout(resolve, settleMs + measureMs));
  player.remove();
  return delays;
}
