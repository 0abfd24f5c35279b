import { segmentEnd } from '@eddycast/media';
import { TS_TIME_OFFSET } from '@eddycast/mpegts';
import type { StoredSegment } from '@eddycast/storage';
import { streamId } from '../../core/live/hub.js';
import type { Publication } from '../../core/live/publication.js';
import type { SubtitleSpan } from '../../core/playback/subtitles.js';
import type { ServerContext } from '../../core/plugin.js';
import type { CueTable } from './cue-table.js';
import { Transcript } from './transcript.js';
import { writeWebVtt, type Cue } from './webvtt.js';

/** The WebVTT of subtitled streams: stored with each finished segment, and read from memory for the parts of the next. */
export class Tracks {
  readonly #server: ServerContext;
  readonly #table: CueTable;
  readonly #transcripts = new WeakMap<Publication, Transcript>();
  /** The cues of segments whose rows are still being written. */
  readonly #unwritten = new Map<string, Cue[]>();
  /** For each stream on the air, its publication and the first segment that is not finished. */
  readonly #open = new Map<string, { publication: Publication; sequence: number }>();

  constructor(server: ServerContext, table: CueTable) {
    this.#server = server;
    this.#table = table;
    server.events.on('segment', (publication, segment) => this.#store(publication, segment));
    server.events.on('unpublish', (publication) => {
      const id = streamId(publication.stream);
      if (this.#open.get(id)?.publication === publication) this.#open.delete(id);
    });
  }

  /** Ask before the publication has its first packet. */
  transcriptOf(publication: Publication): Transcript {
    if (!this.#transcripts.has(publication)) {
      this.#transcripts.set(publication, new Transcript(publication));
      this.#open.set(streamId(publication.stream), { publication, sequence: publication.firstSequence });
    }
    return this.#transcripts.get(publication)!;
  }

  async write(span: SubtitleSpan): Promise<string> {
    const [from, to] = [span.mediaTime, segmentEnd(span)];
    const cues = (await this.#cues(span))
      .map(({ start, end, text }) => ({ start: Math.max(from, start), end: Math.min(to, end), text }))
      .filter(({ start, end }) => end > start);
    return writeWebVtt(cues, span.container === 'cmaf' ? 0 : TS_TIME_OFFSET);
  }

  #cues(span: SubtitleSpan): Cue[] | Promise<Cue[]> {
    const { stream, sequence } = span;
    const open = this.#open.get(streamId(stream));
    if (!open || sequence < open.sequence) {
      return this.#unwritten.get(`${streamId(stream)}/${sequence}`) ?? this.#table.get(stream, sequence);
    }
    const transcript = this.#transcripts.get(open.publication)!;
    transcript.origin ??= this.#server.streams.edge(stream)?.find(sequence)?.info.mediaTime;
    return transcript.between(span.mediaTime, segmentEnd(span));
  }

  async #store(publication: Publication, segment: StoredSegment): Promise<void> {
    const transcript = this.#transcripts.get(publication);
    if (!transcript) return;
    const { stream } = publication;
    transcript.origin ??= segment.mediaTime;
    const cues = transcript.between(segment.mediaTime, segmentEnd(segment));
    transcript.forget(segmentEnd(segment));
    this.#open.set(streamId(stream), { publication, sequence: segment.sequence + 1 });
    if (cues.length === 0) return;
    const id = `${streamId(stream)}/${segment.sequence}`;
    this.#unwritten.set(id, cues);
    await this.#table.add(stream, segment, cues).finally(() => this.#unwritten.delete(id));
  }
}
