// A day is written as a date input has it, 2026-01-31, and is one of the user's time zone.
import { toLocalInput } from '../../ui/index.js';

export const dayOf = (moment: string | Date): string => toLocalInput(new Date(moment).getTime()).slice(0, 10);

/** The midnight with which a day begins, or one that is some days later. */
export function startOf(day: string, daysLater = 0): Date {
  const date = new Date(`${day}T00:00`);
  date.setDate(date.getDate() + daysLater);
  return date;
}

/** A date input passes through the years 0002 and 0020 as 2026 is typed. */
export const isDay = (text: string): boolean => /^(19|[2-8]\d)\d\d-\d\d-\d\d$/.test(text) && !isNaN(+startOf(text));
