import { FlvTagEncoder, type FlvTag } from '@eddycast/flv';
import type { Packet, TrackSet } from '@eddycast/media';
import { encodeChunks } from '../wire/chunk-writer.js';
import type { Link } from '../wire/link.js';
import { MessageType } from '../wire/message.js';
import { CHUNK_SIZE } from './replies.js';
import type { RtmpViewer } from './types.js';

/** It stands apart from the class, so that whoever keeps the function keeps no connection. */
function encoderFor(streamId: number): RtmpViewer['encode'] {
  return ({ type, timestamp, data }: FlvTag) =>
    // ffmpeg takes metadata that is stamped with any other time for a subtitle track.
    encodeChunks({ type, timestamp: type === MessageType.data ? 0 : timestamp, data, streamId }, CHUNK_SIZE);
}

/** An accepted play. */
export class Viewer implements RtmpViewer {
  readonly encoding: string;
  readonly encode: RtmpViewer['encode'];
  readonly finish: () => void;
  readonly #encoder = new FlvTagEncoder((tag) => this.write(this.encode(tag)));
  #link: Link | undefined;

  constructor(link: Link, streamId: number, finish: () => void) {
    this.encoding = `rtmp ${streamId}`;
    this.encode = encoderFor(streamId);
    this.finish = () => this.#link && finish();
    this.#link = link;
  }

  get queuedBytes(): number {
    return this.#link?.queuedBytes ?? 0;
  }

  tracks(tracks: TrackSet): void {
    this.#encoder.tracks(tracks);
  }

  packet(packet: Packet): void {
    this.#encoder.packet(packet);
  }

  write(bytes: Uint8Array): void {
    this.#link?.write(bytes);
  }

  /** The connection may go on to another stream, which this one's source must not reach. */
  detach(): void {
    this.#link = undefined;
  }
}
