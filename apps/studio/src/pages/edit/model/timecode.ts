// As in non-drop-frame timecode, a second has a whole number of frames: 30 at 29.97 frames a second.
const framesPerSecond = (rate: number): number => Math.max(1, Math.round(rate));
const two = (value: number): string => String(value).padStart(2, '0');

export const formatRate = (rate: number): string => `${Number(rate.toFixed(3))} fps`;

/** `hours:minutes:seconds:frames`. */
export function formatTimecode(frame: number, rate: number): string {
  const seconds = Math.floor(frame / framesPerSecond(rate));
  const fields = [
    Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
    frame % framesPerSecond(rate),
  ];
  return fields.map(two).join(':');
}

/** Reads a timecode, whose leading fields may be left out, or a plain number of seconds. */
export function parseTimecode(text: string, rate: number): number | undefined {
  const clean = text.normalize('NFKC').trim();
  if (/^(\d+|\d*[.,]\d+)\s*s?$/.test(clean)) return Math.round(parseFloat(clean.replace(',', '.')) * rate);
  if (!/^\d+([:;]\d+){1,3}$/.test(clean)) return undefined;
  const [frames = 0, seconds = 0, minutes = 0, hours = 0] = clean.split(/[:;]/).map(Number).reverse();
  return (hours * 3600 + minutes * 60 + seconds) * framesPerSecond(rate) + frames;
}
