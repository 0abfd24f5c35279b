const pad = (value: number): string => String(value).padStart(2, '0');
const isToday = (moment: number, now: number): boolean =>
  new Date(moment).toDateString() === new Date(now).toDateString();

const STYLES = {
  seconds: { hour: 'numeric', minute: '2-digit', second: '2-digit' },
  minutes: { hour: 'numeric', minute: '2-digit' },
  day: { month: 'short', day: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;
const formats = new Map<string, Intl.DateTimeFormat>();

/** A moment in the viewer's own language and time zone. */
export function formatDate(moment: number, style: keyof typeof STYLES): string {
  if (!formats.has(style)) formats.set(style, new Intl.DateTimeFormat(undefined, STYLES[style]));
  return formats.get(style)!.format(moment);
}

/** The time of day, with the day unless that is today. */
export function formatMoment(moment: number, now: number): string {
  const time = formatDate(moment, 'seconds');
  return isToday(moment, now) ? time : `${formatDate(moment, 'day')}, ${time}`;
}

/** Such as `4:05` or `1:04:05`. */
export function formatElapsed(ms: number): string {
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(seconds % 60)}`;
}

/** In two units at most, such as `1.4 s` or `3 h 5 min`. */
export function formatDelay(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const [days, hours, minutes] = [whole / 86_400, (whole / 3600) % 24, (whole / 60) % 60].map(Math.floor);
  const units = [`${days} d`, `${hours} h`, `${minutes} min`, `${whole % 60} s`];
  const first = units.findIndex((text) => !text.startsWith('0'));
  return units
    .slice(first, first + 2)
    .filter((text) => !text.startsWith('0'))
    .join(' ');
}

/** The value of a `datetime-local` input. */
export function formatLocalInput(moment: number): string {
  return new Date(moment - new Date(moment).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
