import { EddycastError, TICKS_PER_SECOND } from '@eddycast/media';

/** A quoted string has no escapes (RFC 8216 4.2), so text that would end it is refused. */
export function quoted(text: string): string {
  if (/["\r\n]/.test(text)) {
    throw new EddycastError('INVALID_ARGUMENT', `A playlist attribute cannot hold ${JSON.stringify(text)}`);
  }
  return `"${text}"`;
}

/** One line with a tag and those of its attributes that have a value. */
export function tag(name: string, attributes: Record<string, string | number | false | undefined>): string {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `#${name}:${present.map(([key, value]) => `${key}=${value}`).join(',')}\n`;
}

/** Five decimals keep the sum of a day's durations within a frame or two. */
export function seconds(ticks: number): string {
  return (ticks / TICKS_PER_SECOND).toFixed(5);
}

export function startTag(offset: number | undefined): string {
  return offset === undefined ? '' : tag('EXT-X-START', { 'TIME-OFFSET': seconds(offset), PRECISE: 'YES' });
}
