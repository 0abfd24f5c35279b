// What plays the formats that a video element does not. Each library is downloaded when it is first needed.

/** Plays a URL in an element until the result is called. */
export type Attach = (element: HTMLMediaElement, url: string, onError: (message: string) => void) => () => void;

const native: Attach = (element, url) => {
  element.src = url;
  return () => {
    element.removeAttribute('src');
    element.load();
  };
};

async function hls(): Promise<Attach> {
  const { default: Hls } = await import('hls.js');
  if (!Hls.isSupported()) return native;
  return (element, url, onError) => {
    const player = new Hls();
    player.on(Hls.Events.ERROR, (_event, { fatal, error }) => fatal && onError(error.message));
    player.loadSource(url);
    player.attachMedia(element);
    return () => player.destroy();
  };
}

async function mpegts(type: 'flv' | 'mpegts'): Promise<Attach> {
  const { default: library } = await import('mpegts.js');
  library.LoggingControl.enableAll = false;
  return (element, url, onError) => {
    const player = library.createPlayer({ type, url });
    player.on(library.Events.ERROR, (_type: string, detail: string, info?: { msg?: string }) => {
      onError(info?.msg ?? detail);
    });
    player.attachMediaElement(element);
    player.load();
    return () => player.destroy();
  };
}

export async function engineFor(format: string): Promise<Attach> {
  if (format === 'm3u8' || format === 'cmaf') return hls();
  if (format === 'flv' || format === 'ts') return mpegts(format === 'ts' ? 'mpegts' : format);
  return native;
}
