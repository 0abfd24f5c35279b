import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useClient, useLoad } from '../../api/index.js';
import { Icon } from '../../ui/index.js';
import { idOf, type StreamKey } from './stream.js';

const REFRESH_MS = 6000;
const HEIGHT = 360;

/** A video element decodes it, since WebCodecs is missing on plain HTTP. It is let go at once, as browsers allow few. */
async function paint(mp4: string, canvas: HTMLCanvasElement, signal: AbortSignal): Promise<boolean> {
  const bytes = Uint8Array.from(atob(mp4), (character) => character.charCodeAt(0));
  const url = URL.createObjectURL(new Blob([bytes], { type: 'video/mp4' }));
  const video = Object.assign(document.createElement('video'), { muted: true, preload: 'auto', src: url });
  await new Promise((settle) => {
    video.onloadeddata = video.onerror = signal.onabort = settle;
  });
  const decoded = video.readyState >= video.HAVE_CURRENT_DATA && video.videoHeight > 0;
  if (decoded) {
    Object.assign(canvas, { width: Math.round((HEIGHT * video.videoWidth) / video.videoHeight), height: HEIGHT });
    canvas.getContext('2d')?.drawImage(video, 0, 0, canvas.width, canvas.height);
  }
  video.removeAttribute('src');
  video.load();
  URL.revokeObjectURL(url);
  return decoded;
}

/** A stream's latest key frame. It is fetched only while it is in view, and again every few seconds if it is `live`. */
export function Picture({
  stream,
  live,
  children,
}: {
  stream: StreamKey;
  live?: boolean;
  children?: ReactNode;
}): ReactNode {
  const client = useClient();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [inView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting));
    observer.observe(canvas.current!);
    return () => observer.disconnect();
  }, []);

  const { DomainName, AppName, StreamName } = stream;
  const { data: missing, error } = useLoad(
    async (signal) => {
      if (!inView) return undefined;
      const { Picture } = await client.call('DescribeLiveStreamPicture', { DomainName, AppName, StreamName });
      if (!Picture) return 'No video';
      return signal.aborted || (await paint(Picture.Mp4, canvas.current!, signal))
        ? undefined
        : 'This browser lacks the codec';
    },
    [client, idOf(stream), inView],
    { refreshMs: live && inView ? REFRESH_MS : undefined },
  );
  return (
    <div className="watch-picture">
      <canvas ref={canvas} aria-hidden />
      {(missing ?? error) && (
        <span className="watch-no-picture small">
          <Icon name="film" size={24} />
          {missing ?? 'No picture'}
        </span>
      )}
      {children}
    </div>
  );
}
