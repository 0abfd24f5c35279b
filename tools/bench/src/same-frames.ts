import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { concatBytes } from '@eddycast/media';
import { decodedFrames, tempFolder } from '@eddycast/testkit';

/** What a contender wrote, by the kind of track that it holds. */
export interface Output {
  video: Uint8Array[];
  audio: Uint8Array[];
  /** How many frames of silence it may put before the audio. */
  padding?: number;
}

/** Throws unless ffmpeg decodes every output to the source's frames. */
export async function expectSameFrames(source: string, outputs: Record<string, Output>): Promise<void> {
  const folder = tempFolder();
  for (const kind of ['video', 'audio'] as const) {
    const expected = await decodedFrames(source, kind);
    for (const [name, output] of Object.entries(outputs)) {
      const path = join(folder, `${name}-${kind}`);
      await writeFile(path, concatBytes(output[kind]));
      const frames = await decodedFrames(path, kind);
      const padding = kind === 'audio' ? Math.min(frames.length - expected.length, output.padding ?? 0) : 0;
      if (expected.length > 0 && frames.slice(padding).join() === expected.join()) continue;
      throw new Error(`The ${frames.length} ${kind} frames of ${name} are not the source's ${expected.length}`);
    }
  }
}
