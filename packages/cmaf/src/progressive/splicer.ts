import { inBandConfig, sameTrack, segmentEnd, TICKS_PER_SECOND } from '@eddycast/media';
import type { SegmentInfo, TrackSet, VideoTrack } from '@eddycast/media';
import { addFrame, fillTo, onSample, restoreLengths, type AudioLane } from './audio-lane.js';
import { readSamples, type Sample } from './samples.js';

/** What splicing needs to know of a segment besides its head. */
export type SplicedSegment = Pick<SegmentInfo, 'sequence' | 'epoch' | 'mediaTime' | 'duration' | 'tracks'>;

/** A stretch of time in ticks, which stops before `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A segment's share of a file. */
export interface Splice {
  /** On the file's timeline, in the order of the stored media. */
  readonly samples: Sample[];
  /** Gives the same samples from the segment's file, so that they need not be kept until it is read. */
  readonly again: (file: Uint8Array) => Sample[];
}

interface State {
  previous: SplicedSegment | undefined;
  /** What is added to stored times. */
  shift: number;
  /** How long after its first picture is decoded the latest GOP begins to be shown. */
  delay: number;
  /** The track whose pictures can be decoded from those already in the file. */
  decodable: VideoTrack | undefined;
  video: { lastDts: number; lastPts: number; duration: number };
  audio: AudioLane;
  /** What the file shows. */
  start: number;
  end: number;
}

/** The audio kept before a cut, for the decoder's overlap and MP3's bit reservoir. */
const PRE_ROLL = TICKS_PER_SECOND / 4;
const EVERYTHING: Span = { start: -Infinity, end: Infinity };

const isVideo = (sample: Sample): boolean => sample.track.kind === 'video';
const isKeyPicture = (sample: Sample): boolean => sample.key && isVideo(sample);

/**
 * Lays stored segments end to end on one timeline, from their heads alone. Outages are closed up, gaps in the audio
 * are filled with silence, and pictures that cannot be decoded are left out.
 */
export class Splicer {
  /** The first track of each kind. */
  readonly tracks: TrackSet;
  readonly #cut: Span;
  readonly #videoChanges: boolean;
  #state: State;

  /**
   * @param segments All that may be added.
   * @param cut The part to show, counted as the segments' `mediaTime` is.
   */
  constructor(segments: readonly SplicedSegment[], cut: Span = EVERYTHING) {
    const video = segments.find(({ tracks }) => tracks.video)?.tracks.video;
    const audio = segments.find(({ tracks }) => tracks.audio)?.tracks.audio;
    this.tracks = { video, audio };
    this.#cut = cut;
    this.#videoChanges = segments.some(({ tracks }) => tracks.video && !sameTrack(tracks.video, video));
    this.#state = {
      ...{ previous: undefined, shift: 0, delay: 0, decodable: undefined, start: -Infinity, end: Infinity },
      video: { lastDts: -Infinity, lastPts: -Infinity, duration: 0 },
      audio: { track: audio, lastDts: -Infinity, end: -Infinity, slack: 0 },
    };
  }

  /** The part of the file's timeline that the cut leaves. It is unbounded where nothing is cut. */
  get shown(): Span {
    return { start: this.#state.start, end: this.#state.end };
  }

  /**
   * Takes the next segment. Lost ones are simply left out.
   * @throws `INVALID_MP4` if the head is damaged. The splicer is then as it was.
   */
  add(segment: SplicedSegment, head: Uint8Array): Splice {
    const before = this.#state;
    const after = copy(before);
    const samples = this.#splice(after, segment, head);
    this.#state = after;
    return { samples, again: (file) => this.#splice(copy(before), segment, file) };
  }

  #splice(state: State, segment: SplicedSegment, head: Uint8Array): Sample[] {
    const { previous, video, audio } = state;
    const { tracks, mediaTime } = segment;
    const follows = previous?.epoch === segment.epoch && previous.sequence + 1 === segment.sequence;
    if (!follows || !sameTrack(state.decodable, tracks.video)) state.decodable = undefined;
    const restarts = tracks.video !== undefined && !state.decodable;
    const stored = readSamples(head, tracks);
    restoreLengths(stored);
    const samples = this.#select(state, stored, tracks);
    if (samples.length === 0) return samples;

    if (!follows || segmentEnd(previous) !== mediaTime) state.shift = joiningShift(state, samples, restarts);
    else if (restarts) state.shift = Math.max(state.shift, joiningShift(state, samples, restarts));
    const { shift, delay } = state;
    state.previous = segment;
    if (mediaTime <= this.#cut.start) state.start = this.#cut.start + delay + shift;
    state.end = this.#cut.end + delay + shift;

    const out: Sample[] = [];
    if (audio.track && !tracks.audio) {
      // Players stall on a track that has nothing for long. This lags a segment behind, to leave its return room.
      const time = onSample(Math.max(0, samples[0]!.dts + shift), audio.track);
      if (audio.end === -Infinity) audio.end = time;
      else if (time > audio.end) fillTo(audio, time, out);
    }
    const audioShift = tracks.audio ? onSample(shift, tracks.audio) : 0;
    // Some players heed only the first sample entry, and in FLV a seek passes over sequence headers.
    const sets = this.#videoChanges && tracks.video ? inBandConfig(tracks.video) : undefined;
    for (const sample of samples) {
      if (isVideo(sample)) {
        sample.dts = video.lastDts = Math.max(sample.dts + shift, video.lastDts + 1, 0);
        sample.pts += shift;
        if (sample.key) sample.prefix = sets;
        video.lastPts = Math.max(video.lastPts, sample.pts);
        video.duration = sample.duration;
        out.push(sample);
      } else {
        sample.dts += audioShift;
        addFrame(audio, sample, out);
      }
    }
    return out;
  }

  /** Leaves out the pictures before a key frame, and what the cut has no use for. */
  #select(state: State, samples: Sample[], tracks: TrackSet): Sample[] {
    const key = samples.find(isKeyPicture);
    if (key) state.delay = firstShown(samples, key) - key.dts;
    if (state.decodable && this.#cut === EVERYTHING) return samples;

    const start = this.#cut.start + state.delay;
    const end = this.#cut.end + state.delay;
    const opening = state.decodable ? undefined : (samples.findLast((s) => isKeyPicture(s) && s.pts <= start) ?? key);
    const from = state.decodable ? -Infinity : (opening?.dts ?? Infinity);
    const to = samples.findLast((sample) => isVideo(sample) && sample.pts < end)?.dts ?? -Infinity;
    if (opening) state.decodable = tracks.video;
    return samples.filter((sample) => {
      const { dts, pts, duration } = sample;
      if (!isVideo(sample)) return dts + duration > start - PRE_ROLL && dts < end;
      // What an open GOP shows before its key frame refers to pictures that are not there.
      return dts >= from && dts <= to && !(opening && pts < opening.pts);
    });
  }
}

function copy(state: State): State {
  return { ...state, video: { ...state.video }, audio: { ...state.audio } };
}

/** In an open GOP, that is not when its key frame is. */
function firstShown(samples: readonly Sample[], key: Sample): number {
  let first = key.pts;
  for (const sample of samples) if (sample.pts < first && sample.dts > key.dts && isVideo(sample)) first = sample.pts;
  return first;
}

/** The least shift with which no track overlaps what went before. Both tracks move by it, so they stay in sync. */
function joiningShift({ video, audio }: State, samples: readonly Sample[], restarts: boolean): number {
  const picture = samples.find(isVideo);
  const frame = samples.find((sample) => !isVideo(sample));
  const videoEnd = video.lastDts + video.duration;
  const first = Math.min(picture?.dts ?? Infinity, frame?.dts ?? Infinity);
  const shifts = [
    -first,
    // A lone track may be one that the other side lacks, and must still come after it.
    picture && frame ? -Infinity : Math.max(videoEnd, audio.end) - first,
    picture ? videoEnd - picture.dts : -Infinity,
    picture && restarts ? video.lastPts + video.duration - picture.pts : -Infinity,
    frame ? audio.end - frame.dts : -Infinity,
  ];
  return Math.round(Math.max(...shifts));
}
