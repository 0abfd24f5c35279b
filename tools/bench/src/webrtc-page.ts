// What the WebRTC suite runs in its page. Each function is sent there alone, and so uses nothing else here.
import type { readTimecode } from '@eddycast/testkit';

interface Session {
  stream: MediaStream;
  close(): void;
}

export type Stage = typeof window & {
  readTimecode: typeof readTimecode;
  publishWhip(url: string, stream: MediaStream): Promise<Session>;
  playWhep(url: string): Promise<Session>;
  camera: MediaStream;
  /** The camera, as it comes out at the far end. */
  far: Session;
};

export async function openCamera(): Promise<void> {
  const stage = window as Stage;
  stage.camera = await navigator.mediaDevices.getUserMedia({ video: { width: 640, height: 360 }, audio: true });
}

export async function throughServer([whip, whep]: string[]): Promise<void> {
  const stage = window as Stage;
  const sent = await stage.publishWhip(whip!, stage.camera);
  for (let tries = 0; ; tries++) {
    try {
      const got = await stage.playWhep(whep!);
      stage.far = { stream: got.stream, close: () => [got, sent].forEach((session) => session.close()) };
      return;
    } catch (error) {
      if (tries === 20) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

/** The same codecs with no server between, on loopback. */
export async function directly(): Promise<void> {
  const stage = window as Stage;
  const [from, to] = [new RTCPeerConnection(), new RTCPeerConnection()];
  const h264 = RTCRtpReceiver.getCapabilities('video')!.codecs.filter(({ mimeType }) => mimeType === 'video/H264');
  for (const track of stage.camera.getTracks()) {
    const transceiver = from.addTransceiver(track, { direction: 'sendonly', streams: [stage.camera] });
    if (track.kind === 'video') transceiver.setCodecPreferences(h264);
  }
  const offer = await from.createOffer();
  await from.setLocalDescription(offer);
  to.onicecandidate = ({ candidate }) => {
    if (candidate?.protocol !== 'udp' || candidate.address?.includes(':')) return;
    void from.addIceCandidate({
      ...candidate.toJSON(),
      candidate: candidate.candidate.replace(candidate.address!, '127.0.0.1'),
    });
  };
  await to.setRemoteDescription(offer);
  const answer = await to.createAnswer();
  await from.setRemoteDescription(answer);
  await to.setLocalDescription(answer);
  const stream = new MediaStream(to.getReceivers().map(({ track }) => track));
  stage.far = { stream, close: () => [from, to].forEach((connection) => connection.close()) };
}

/** For each picture that is shown at both ends after `settleMs`: the milliseconds from its capture to its display. */
export async function measure([settleMs, measureMs]: number[]): Promise<number[]> {
  const stage = window as Stage;
  const film = (
    stream: MediaStream,
    note: (code: number, frame: VideoFrameCallbackMetadata) => void,
  ): HTMLVideoElement => {
    const video = Object.assign(document.createElement('video'), { srcObject: stream, autoplay: true, width: 320 });
    const onFrame: VideoFrameRequestCallback = (_now, frame) => {
      note(stage.readTimecode(video), frame);
      video.requestVideoFrameCallback(onFrame);
    };
    video.requestVideoFrameCallback(onFrame);
    return document.body.appendChild(video);
  };
  const [captured, delays, from] = [new Map<number, number>(), [] as number[], performance.now() + settleMs!];
  const videos = [
    film(new MediaStream(stage.camera.getVideoTracks()), (code, { captureTime }) => captured.set(code, captureTime!)),
    film(stage.far.stream, (code, { expectedDisplayTime }) => {
      const shownAt = Math.max(expectedDisplayTime, performance.now());
      if (shownAt > from && captured.has(code)) delays.push(shownAt - captured.get(code)!);
    }),
  ];
  await new Promise((resolve) => setTimeout(resolve, settleMs! + measureMs!));
  stage.far.close();
  for (const video of videos) Object.assign(video, { srcObject: null }).remove();
  return delays;
}
