import { PlayerError } from '../types.js';

const START = /^lhs_(start|offset)_/;
const END = /^lhs_(end|vodend)_/;
/** Arguments that name one playback, and not the viewer. */
const PLAYBACK = /^(lhs_|ec_|_HLS_)/;
const STREAM_PATH = /\/([\w=-]+)\/([\w=-]+)\.m3u8$/;

/** A playlist URL, and the URLs that follow from it. Arguments are passed on as they were written. */
export class Source {
  readonly url: string;
  /** Whether it names a start of its own. */
  readonly shifted: boolean;
  /** Whether it names an end, and so never reaches live. */
  readonly bounded: boolean;
  /** The same for two URLs that differ only in their tokens. */
  readonly identity: string;
  readonly #file: string;
  readonly #args: string[];

  /** Throws `INVALID_SOURCE`. */
  constructor(src: string, base?: string) {
    const url = parse(src, base);
    this.#file = url.origin + url.pathname;
    this.#args = url.search.slice(1).split('&').filter(Boolean);
    this.url = this.#file + url.search;
    this.shifted = this.#args.some((arg) => START.test(arg));
    this.bounded = this.#args.some((arg) => END.test(arg));
    this.identity = [this.#file, ...this.#args.filter((arg) => PLAYBACK.test(arg))].join('&');
  }

  /** The URL that starts at a moment, or else at live. It keeps the source's end. */
  at(moment?: number): string {
    const kept = this.#args.filter((arg) => !PLAYBACK.test(arg) || END.test(arg));
    if (moment !== undefined) kept.push(`lhs_start_unix_ms_0=${Math.round(moment)}`);
    return kept.length > 0 ? `${this.#file}?${kept.join('&')}` : this.#file;
  }

  /** Where the timeline may be: `-cmaf` or `-llhls` is usually a form, but can be the end of the stream's name. */
  timelineUrls(): string[] {
    const [, app, file] = STREAM_PATH.exec(this.#file) ?? [];
    if (app === undefined || file === undefined) return [];
    // The server clips the timeline of a bounded source to its range.
    const passed = this.#args.filter((arg) => !PLAYBACK.test(arg) || (this.bounded && arg.startsWith('lhs_')));
    return [...new Set([file.replace(/(?<=.)-(cmaf|llhls)$/, ''), file])].map((stream) => {
      const query = [`app=${app}`, `stream=${stream}`, 'format=ts', ...passed].join('&');
      return new URL(`../openapi/timeline/query?${query}`, this.#file).href;
    });
  }
}

function parse(src: string, base: string | undefined): URL {
  try {
    const url = new URL(src, base);
    if (/^https?:$/.test(url.protocol) && !/\.(mpd|flv)$/.test(url.pathname)) return url;
  } catch {
    // Reported below.
  }
  throw new PlayerError(
    'INVALID_SOURCE',
    'src must be the http or https URL of an HLS playlist or a WHEP endpoint, or an artc URL',
  );
}
