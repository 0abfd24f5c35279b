export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const pad = (value: number): string => String(value).padStart(2, '0');

/** As a player shows it: `1:05`, or `2:01:05`. */
export function formatDuration(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}`;
}

function scaled(value: number, units: readonly string[]): string {
  let step = 0;
  for (; value >= 999.5 && step < units.length - 1; step++) value /= 1000;
  return `${value.toLocaleString(undefined, { maximumFractionDigits: step > 0 && value < 100 ? 1 : 0 })} ${units[step]}`;
}

export const formatBytes = (bytes: number): string => scaled(bytes, ['B', 'kB', 'MB', 'GB', 'TB']);

export const formatBitRate = (kilobits: number): string => scaled(kilobits, ['kbit/s', 'Mbit/s']);

/** In the user's time zone, and with the date unless it is today's. */
export function formatMoment(moment: number | string | Date): string {
  const date = new Date(moment);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, { dateStyle: isToday ? undefined : 'medium', timeStyle: 'medium' });
}

/** The value of a `datetime-local` input, which `new Date(value)` reads back. */
export function toLocalInput(moment: number): string {
  return new Date(moment - new Date(moment).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** `1 viewer`, `2 viewers`. */
export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString()} ${noun}${amount === 1 ? '' : 's'}`;
