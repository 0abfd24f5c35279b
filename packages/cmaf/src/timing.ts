import { TICKS_PER_SECOND, type Track, type TrackSet } from '@eddycast/media';

export const TRACK_IDS = { video: 1, audio: 2 } as const;

/** The tracks of a set, in the order of their ids. */
export function listTracks({ video, audio }: TrackSet): Track[] {
  return [video, audio].filter((track) => track !== undefined);
}

/** How many units of a track's times make a second. Audio counts samples, so that no frame is rounded. */
export function timescale(track: Track): number {
  return track.kind === 'video' ? TICKS_PER_SECOND : track.sampleRate;
}

export function toTrackTime(ticks: number, track: Track): number {
  return track.kind === 'video' ? ticks : Math.round((ticks * track.sampleRate) / TICKS_PER_SECOND);
}

export function toTicks(time: number, track: Track): number {
  return track.kind === 'video' ? time : Math.round((time * TICKS_PER_SECOND) / track.sampleRate);
}
