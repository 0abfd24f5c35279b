import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FlvDemuxer } from '@eddycast/flv';
import { Segmenter, type CutSegment } from '@eddycast/hls';
import { StreamRepair, TICKS_PER_MS, TICKS_PER_SECOND, type Packet } from '@eddycast/media';
import { FolderStore, openSqlite, SegmentLog, type StoredSegment } from '@eddycast/storage';

const STREAM = { domain: 'localhost', app: 'live', name: 'show' };

interface Composer {
  composeFile(
    this: void,
    format: 'mp4' | 'flv',
    log: SegmentLog,
    segments: readonly StoredSegment[],
  ): Promise<{ bytes(range: undefined, options: { reuse: boolean }): AsyncIterable<Uint8Array> }>;
}

/** What the server records with. It is no part of the server's public interface. */
const { composeFile } = (await import(
  new URL('core/compose/index.js', import.meta.resolve('@eddycast/server')).href
)) as Composer;

/** Writes as a folder bucket does, less the syncs, which ffmpeg does not make either. */
export async function composeTo(path: string, ...what: Parameters<Composer['composeFile']>): Promise<void> {
  const composed = await composeFile(...what);
  const file = await open(path, 'w');
  try {
    for await (const chunk of composed.bytes(undefined, { reuse: true })) {
      for (let done = 0; done < chunk.length;) done += (await file.write(chunk, done)).bytesWritten;
    }
  } finally {
    await file.close();
  }
}

export interface OpenLog {
  log: SegmentLog;
  segments(): Promise<StoredSegment[]>;
  close(): Promise<void>;
}

export async function openLog(folder: string): Promise<OpenLog> {
  const database = await openSqlite(join(folder, 'index.db'));
  const log = await SegmentLog.open(database, await FolderStore.open(folder));
  const segments = async (): Promise<StoredSegment[]> => (await log.openReader(STREAM))!.segmentsFrom(0, 100_000);
  return { log, segments, close: () => database.close() };
}

/** Stores a clip `passes` times over as one unbroken stream, in 2 s segments, as a server would. */
export async function fillLog(log: SegmentLog, clip: string, seconds: number, passes: number): Promise<void> {
  const packets: Packet[] = [];
  const demuxer = new FlvDemuxer({ announce() {}, packet: (packet) => packets.push(packet) });
  demuxer.push(await readFile(clip));
  demuxer.flush();

  const cuts: CutSegment[] = [];
  const segmenter = new Segmenter({ segmentDuration: 2 }, { segment: (cut) => cuts.push(cut) });
  const repair = new StreamRepair(segmenter);
  const writer = await log.openWriter(STREAM);
  for (let pass = 0; pass < passes; pass++) {
    const shift = pass * seconds * TICKS_PER_SECOND;
    for (const packet of packets) repair.packet({ ...packet, dts: packet.dts + shift, pts: packet.pts + shift });
    if (pass === passes - 1) segmenter.flush();
    for (const cut of cuts.splice(0)) {
      const { tracks, mediaTime, duration, independent, video, audio } = cut;
      const place = { sequence: writer.cursor.sequence, wallStart: Math.round(mediaTime / TICKS_PER_MS) };
      const unchanging = {
        discontinuity: 0,
        targetDuration: 2,
        captions: false,
        period: { wallStart: 0, mediaTime: 0 },
      };
      await writer.append({ tracks, mediaTime, duration, independent, video, audio, ...place, ...unchanging }, cut);
    }
  }
  await writer.close();
}
