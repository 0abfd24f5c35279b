import { explainDeviceError } from '../../../effects/device-errors.js';

/** What effects are tried on. */
export interface Picture {
  /** Its width over its height. */
  shape: () => number;
  /** Fills a canvas of that shape. */
  paint: (context: OffscreenCanvasRenderingContext2D, time: number) => void;
  /** Only one that runs by its own clock has this. */
  setPlaying?: (playing: boolean) => void;
  close?: () => void;
}

function painterOf(source: CanvasImageSource): Picture['paint'] {
  return (context) => context.drawImage(source, 0, 0, context.canvas.width, context.canvas.height);
}

async function videoPicture(
  source: { src: string } | { srcObject: MediaStream },
  release: () => void,
): Promise<Picture> {
  const video = Object.assign(document.createElement('video'), { muted: true, loop: true, playsInline: true }, source);
  const close = (): void => {
    video.pause();
    release();
  };
  try {
    await video.play();
    if (video.videoWidth === 0) throw new Error('it has no picture');
  } catch (error) {
    close();
    throw error;
  }
  return {
    shape: () => video.videoWidth / video.videoHeight || 1,
    paint: painterOf(video),
    setPlaying: (playing) => void (playing ? video.play().catch(() => undefined) : video.pause()),
    close,
  };
}

export async function filePicture(file: File): Promise<Picture> {
  const image = await createImageBitmap(file).catch(() => undefined);
  if (image) {
    const shape = image.width / image.height;
    return { shape: () => shape, paint: painterOf(image) };
  }
  const src = URL.createObjectURL(file);
  return videoPicture({ src }, () => URL.revokeObjectURL(src)).catch((cause: unknown) => {
    throw new Error(`${file.name} is not a picture or a video that this browser can show.`, { cause });
  });
}

export async function cameraPicture(): Promise<Picture> {
  if (!isSecureContext) throw new Error('Browsers give the camera only to pages from HTTPS or localhost.');
  try {
    const srcObject = await navigator.mediaDevices.getUserMedia({ video: { width: 1280, height: 720 } });
    return await videoPicture({ srcObject }, () => srcObject.getTracks().forEach((track) => track.stop()));
  } catch (cause) {
    throw new Error(explainDeviceError(cause, 'camera'), { cause });
  }
}
