import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { concatBytes } from '@eddycast/media';
import { tempFolder } from '@eddycast/testkit';
import { Transmuxer } from '../src/index.js';

/** Pushes each piece, and records what comes out. `'flush'` among the pieces flushes. */
export function transmux(pieces, options = {}) {
  const result = { inits: [], fragments: [], warnings: [], video: [], audio: [] };
  const transmuxer = new Transmuxer({
    onInit(inits, tracks) {
      result.inits.push({ inits, tracks });
      for (const { kind, data } of inits) result[kind].push(data);
    },
    onFragment(fragment) {
      result.fragments.push(fragment);
      result[fragment.kind].push(fragment.data);
    },
    onWarning: (message) => result.warnings.push(message),
    ...options,
  });
  for (const piece of [...pieces, 'flush']) {
    if (piece === 'flush') transmuxer.flush();
    else transmuxer.push(piece);
  }
  return result;
}

export function saveFile(chunks) {
  const path = join(tempFolder(), 'file.mp4');
  writeFileSync(path, concatBytes(chunks));
  return path;
}
