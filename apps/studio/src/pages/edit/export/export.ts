import { EncodedAudioPacketSource, Mp4OutputFormat, Output, StreamTarget } from 'mediabunny';
import { Ffmpeg } from '../media/ffmpeg.js';
import { lengthOf, type Edit, type Size } from '../model/edit.js';
import { Compositor } from '../render/compositor.js';
import { Mixer } from '../render/mixer.js';
import { encodeAac } from './aac.js';
import { AAC_CONFIG, PACKET } from './browser-aac.js';
import { createH264Encoder } from './h264.js';
import type { ScratchFile } from './scratch-file.js';

export interface ExportOptions {
  size: Size;
  file: ScratchFile;
  signal: AbortSignal;
  onProgress: (framesDone: number) => void;
}

export const hasSound = ({ clips }: Edit): boolean => clips.some((clip) => clip.media.audio && clip.volume > 0);

/** Writes an edit as an MP4 of H.264 and AAC. Every frame is drawn in turn, however long that takes. */
export async function exportEdit(edit: Edit, { size, file, signal, onProgress }: ExportOptions): Promise<Blob> {
  const frames = lengthOf(edit);
  const context = new OffscreenCanvas(size.width, size.height).getContext('2d', { alpha: false })!;
  const compositor = await Compositor.create();
  const mixer = new Mixer(edit);
  const ffmpeg = new Ffmpeg(signal);
  const sound = hasSound(edit) ? encodeAac(mixer, ffmpeg) : undefined;
  // Room for the index is kept at the front, so the file plays as it downloads and is never held in memory.
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'reserve' }),
    target: new StreamTarget(file.writable, { chunked: true, chunkSize: 2 ** 22 }),
  });
  try {
    const video = await createH264Encoder(context, edit.rate, ffmpeg);
    const audio = new EncodedAudioPacketSource('aac');
    output.addVideoTrack(video.source, { frameRate: edit.rate, maximumPacketCount: frames });
    if (sound) output.addAudioTrack(audio, { maximumPacketCount: Math.ceil(mixer.length / PACKET) + 8 });
    await output.start();

    // Sound is written just ahead of the pictures, which interleaves the two in the file.
    let soundTime = -Infinity;
    const writeSound = async (until: number): Promise<void> => {
      while (sound && soundTime < until) {
        const { value: packet } = await sound.next();
        soundTime = packet?.timestamp ?? Infinity;
        if (packet) await audio.add(packet, { decoderConfig: AAC_CONFIG });
      }
    };
    for (let frame = 0; frame < frames; frame++) {
      signal.throwIfAborted();
      await writeSound(frame / edit.rate);
      await compositor.draw(edit, frame, context);
      await video.add(frame);
      onProgress(frame + 1);
    }
    await video.flush();
    await writeSound(Infinity);
    await output.finalize();
    signal.throwIfAborted();
    return new Blob([await file.read()], { type: 'video/mp4' });
  } catch (error) {
    if (output.state !== 'finalized') await output.cancel().catch(() => undefined);
    throw error;
  } finally {
    await sound?.return();
    ffmpeg.close();
    mixer.close();
    compositor.close();
  }
}
