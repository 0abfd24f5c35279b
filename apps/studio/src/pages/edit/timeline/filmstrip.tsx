import { memo, useEffect, useRef, type ReactNode } from 'react';
import type { Media } from '../media/media.js';
import { thumbnail, THUMBNAIL } from '../media/thumbnails.js';

const TILE = 112;

interface FilmstripProps {
  media: Media;
  /** Pixels a second. */
  scale: number;
  /** Where the block begins in the whole file, in pixels, and the part of the block that can be seen. */
  offset: number;
  from: number;
  to: number;
}

/** Tiles keep their places in the file, so trimming slides them and decodes nothing anew. */
export function Filmstrip({ media, scale, offset, from, to }: FilmstripProps): ReactNode {
  const first = Math.floor((offset + from) / TILE);
  const count = to > from ? Math.ceil((offset + to) / TILE) - first : 0;
  // Times are rounded to a power of two, so that a small change of scale finds its pictures in the cache.
  const grain = 2 ** Math.floor(Math.log2(TILE / scale / 2));
  return Array.from({ length: count }, (_, index) => {
    const left = (first + index) * TILE;
    const seconds = Math.floor(left / scale / grain) * grain;
    return <Tile key={first + index} media={media} seconds={seconds} left={left - offset} />;
  });
}

const Tile = memo(function Tile({ media, seconds, left }: { media: Media; seconds: number; left: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const stop = new AbortController();
    void thumbnail(media, seconds, stop.signal).then((picture) => {
      if (picture && !stop.signal.aborted) canvas.current?.getContext('2d')!.drawImage(picture, 0, 0);
    });
    return () => stop.abort();
  }, [media, seconds]);
  return <canvas ref={canvas} className="edit-tile" {...THUMBNAIL} style={{ left, width: TILE }} aria-hidden />;
});
