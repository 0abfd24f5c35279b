import { createRequire } from 'node:module';
import { EddycastError, errorMessage } from '@eddycast/media';
import type Koffi from 'koffi';

/** The libsrt that is in use. */
export interface SrtLibrary {
  /** The name or path by which it was loaded. */
  readonly path: string;
  /** Such as `1.5.1`. */
  readonly version: string;
}

export type KoffiModule = typeof Koffi;

const VERSIONS = ['1.5', '1.6', '1.4'];
/** The first with reject reasons. */
const OLDEST = 0x010402;

const UNIX = {
  names: [...VERSIONS.flatMap((v) => ['', '-gnutls', '-openssl'].map((tls) => `libsrt${tls}.so.${v}`)), 'libsrt.so'],
  remedy: 'Install it (Debian and Ubuntu: apt-get install libsrt1.5-gnutls; Fedora: dnf install srt-libs)',
};
const PLATFORMS: Partial<Record<NodeJS.Platform, typeof UNIX>> = {
  darwin: {
    names: ['', '/opt/homebrew/lib/', '/usr/local/lib/', '/opt/local/lib/'].map((folder) => `${folder}libsrt.dylib`),
    remedy: 'Install it (brew install srt)',
  },
  win32: { names: ['srt.dll', 'libsrt.dll'], remedy: 'Put srt.dll on the PATH (vcpkg install libsrt)' },
};

/** The handles are kept, because koffi unloads a library that nothing refers to, threads and all. */
const loaded = new Map<string | undefined, { handle: unknown; library: SrtLibrary }>();

export function loadKoffi(): KoffiModule {
  try {
    return createRequire(import.meta.url)('koffi') as KoffiModule;
  } catch (cause) {
    const message = 'The koffi package, which calls libsrt, cannot be loaded. Install it (npm install koffi)';
    throw new EddycastError('SRT_UNAVAILABLE', message, { cause });
  }
}

/**
 * Finds the system's libsrt, or the one that the variable `EDDYCAST_LIBSRT` names. It starts no thread.
 *
 * @throws `SRT_UNAVAILABLE`, with a message that says how to get what is missing.
 */
export function findSrt(): SrtLibrary {
  const named = process.env.EDDYCAST_LIBSRT || undefined;
  const known = loaded.get(named);
  if (known) return known.library;

  const koffi = loadKoffi();
  const { names, remedy } = PLATFORMS[process.platform] ?? UNIX;
  let problem = 'libsrt was not found';
  for (const path of named ? [named] : names) {
    try {
      const handle = koffi.load(path);
      const number = handle.func('uint32_t srt_getversion()')() as number;
      const library = { path, version: [number >> 16, (number >> 8) & 0xff, number & 0xff].join('.') };
      if (number < OLDEST) {
        problem = `${path} is libsrt ${library.version}, and 1.4.2 or newer is needed`;
        continue;
      }
      loaded.set(named, { handle, library });
      return library;
    } catch (error) {
      if (named) problem = `EDDYCAST_LIBSRT names no usable libsrt (${errorMessage(error)})`;
    }
  }
  throw new EddycastError('SRT_UNAVAILABLE', `${problem}. ${remedy}, or set EDDYCAST_LIBSRT to its path`);
}
