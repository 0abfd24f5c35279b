// The devices, and what they are mixed into. They live outside React, so that a broadcast goes on behind other pages.
import { explainDeviceError, type Device } from '../../effects/device-errors.js';
import { createStore, remembered } from '../../store.js';
import { activeChain } from './chain.js';
import { FRAME_RATE } from './media/frames.js';
import { SoundMixer } from './media/sound-mixer.js';
import { VideoMixer } from './media/video-mixer.js';

export const QUALITIES = {
  '360p': { width: 640, height: 360, maxBitrate: 800_000 },
  '720p': { width: 1280, height: 720, maxBitrate: 2_500_000 },
  '1080p': { width: 1920, height: 1080, maxBitrate: 5_000_000 },
};
export type Quality = keyof typeof QUALITIES;
export type SourceKind = Exclude<Device, 'microphone'>;

export interface Mixers {
  video: VideoMixer;
  sound: SoundMixer;
  /** Both their tracks: what is previewed, and what is sent. */
  stream: MediaStream;
}

export interface Desk {
  quality: Quality;
  muted: boolean;
  mixers?: Mixers;
  source?: { kind: SourceKind; stream: MediaStream };
  microphone?: MediaStreamTrack;
  /** What the browser is being asked for. */
  opening?: SourceKind;
  sourceProblem?: string;
  soundProblem?: string;
  drawingProblem?: string;
}

const lastQuality = remembered.get('go-live.quality') ?? '';
export const desk = createStore<Desk>({
  quality: Object.hasOwn(QUALITIES, lastQuality) ? (lastQuality as Quality) : '720p',
  muted: false,
});
const update = (change: Partial<Desk>): void => desk.set({ ...desk.get(), ...change });
const stop = (stream: MediaStream | undefined): void => stream?.getTracks().forEach((track) => track.stop());

/** The browser may take minutes to answer. Only the answer to the latest request of each sort is wanted. */
const requests = { source: 0, microphone: 0 };

function openMixers(): Mixers {
  const onDrawn = (error: Error | undefined): void => {
    if (error?.message !== desk.get().drawingProblem) update({ drawingProblem: error?.message });
  };
  const [video, sound] = [new VideoMixer(activeChain, onDrawn), new SoundMixer()];
  return { video, sound, stream: new MediaStream([video.track, sound.track]) };
}

function pictureWanted(kind: SourceKind): MediaTrackConstraints {
  const { width, height } = QUALITIES[desk.get().quality];
  const frameRate = { ideal: FRAME_RATE, max: FRAME_RATE };
  return kind === 'camera'
    ? { width, height, frameRate }
    : { width: { max: width }, height: { max: height }, frameRate };
}

/** A device that was chosen just now must be given. One from an earlier visit may be gone. */
function deviceWanted(device: Device, chosen: string | undefined): MediaTrackConstraints {
  if (chosen) remembered.set(`go-live.${device}`, chosen);
  return { deviceId: chosen ? { exact: chosen } : remembered.get(`go-live.${device}`) };
}

function setSource(source: Desk['source'], sourceProblem?: string): void {
  const { mixers = openMixers(), source: old } = desk.get();
  stop(old?.stream);
  mixers.video.setSource(source?.stream.getVideoTracks()[0]);
  mixers.sound.setInput('screen', source?.stream.getAudioTracks()[0]);
  update({ mixers, source, sourceProblem, opening: undefined });
}

/** Takes the place of the present source, which stays if this one cannot be had. */
export async function openSource(kind: SourceKind, deviceId?: string): Promise<void> {
  const request = ++requests.source;
  const { mixers, source } = desk.get();
  // A phone runs one camera at a time.
  if (kind === 'camera' && source?.kind === 'camera') setSource(undefined);
  update({ opening: kind, sourceProblem: undefined });
  try {
    const video = pictureWanted(kind);
    const stream = await (kind === 'camera'
      ? navigator.mediaDevices.getUserMedia({ video: { ...video, ...deviceWanted(kind, deviceId) } })
      : navigator.mediaDevices.getDisplayMedia({ video, audio: true }));
    if (request !== requests.source) return stop(stream);
    const gone = kind === 'camera' ? 'The camera was disconnected.' : 'The screen is no longer shared.';
    stream.getVideoTracks()[0]!.addEventListener('ended', () => setSource(undefined, gone));
    setSource({ kind, stream });
  } catch (error) {
    if (request === requests.source) update({ opening: undefined, sourceProblem: explainDeviceError(error, kind) });
    return;
  }
  // It is asked for apart, so that a broadcast can do without it.
  if (!mixers && remembered.get('go-live.microphone') !== NO_MICROPHONE) await openMicrophone();
}

export const NO_MICROPHONE = 'none';

function setMicrophone(microphone: MediaStreamTrack | undefined, soundProblem?: string): void {
  const { mixers, muted, microphone: old } = desk.get();
  old?.stop();
  if (microphone) microphone.enabled = !muted;
  mixers?.sound.setInput('microphone', microphone);
  update({ microphone, soundProblem });
}

export async function openMicrophone(deviceId?: string): Promise<void> {
  const request = ++requests.microphone;
  const audio = deviceWanted('microphone', deviceId);
  setMicrophone(undefined);
  if (deviceId === NO_MICROPHONE) return;
  try {
    const stream = await navigator.mediaDevices.getUserMedia({ audio });
    if (request !== requests.microphone) return stop(stream);
    const track = stream.getAudioTracks()[0]!;
    track.addEventListener('ended', () => setMicrophone(undefined, 'The microphone was disconnected.'));
    setMicrophone(track);
  } catch (error) {
    if (request === requests.microphone) update({ soundProblem: explainDeviceError(error, 'microphone') });
  }
}

export function setMuted(muted: boolean): void {
  const { microphone } = desk.get();
  if (microphone) microphone.enabled = !muted;
  update({ muted });
}

export async function setQuality(quality: Quality): Promise<void> {
  remembered.set('go-live.quality', quality);
  update({ quality });
  const { source } = desk.get();
  const track = source?.stream.getVideoTracks()[0];
  if (source?.kind === 'camera') await openSource('camera', track?.getSettings().deviceId);
  else await track?.applyConstraints(pictureWanted('screen'));
}

/** Turns the camera's light off. */
export function closeDesk(): void {
  const { quality, muted, mixers, source, microphone } = desk.get();
  requests.source++;
  requests.microphone++;
  stop(source?.stream);
  microphone?.stop();
  mixers?.video.close();
  mixers?.sound.close();
  desk.set({ quality, muted });
}
