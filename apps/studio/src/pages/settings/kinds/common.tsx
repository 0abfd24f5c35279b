import type { ReactNode } from 'react';
import { count } from '../../../ui/index.js';
import { text, toggle } from '../form/fields.js';

export const NEXT_INGEST = 'Changes apply from the next time that a stream starts.';
export const NEXT_REQUEST = 'Changes apply from the next request.';
export const AT_ONCE = 'Changes apply at once.';
export const ON_AIR = 'Changes apply at once, also to streams on the air.';

export const APP = text('App', { key: true, initial: 'live', hint: '* means every app.' });
export const STREAM = text('Stream', { key: true, initial: '*', hint: '* means every stream.' });
export const ONE_STREAM = {
  AppName: text('App', { key: true, initial: 'live' }),
  StreamName: text('Stream', { key: true }),
};
export const LAZY = toggle('Run only while someone watches', {
  hint: 'It spares the processor, but the first viewer waits for it.',
});
export const IGNORE_TRANSCODED = toggle('Leave out transcoded streams', { initial: true });

export const pathOf = ({ AppName, StreamName }: { AppName: string; StreamName: string }): string =>
  `${AppName}/${StreamName}`;

export const mono = (value: string): ReactNode => <span className="mono">{value}</span>;

/** The first column of a rule that goes by app and stream. */
export const STREAMS = { Streams: (row: { AppName: string; StreamName: string }): ReactNode => mono(pathOf(row)) };

export const runs = (lazy: boolean): string => (lazy ? 'While watched' : 'Always');

const UNITS = [
  [86_400, 'day'],
  [3600, 'hour'],
  [60, 'minute'],
] as const;

/** In the largest unit that divides it. */
export function span(seconds: number): string {
  const [size, unit] = UNITS.find(([each]) => seconds >= each && seconds % each === 0) ?? [1, 'second'];
  return count(seconds / size, unit);
}

/** A URL without its password or query, either of which may be a secret. */
export const publicPart = (url: string): ReactNode => mono(url.replace(/\/\/[^/]*@/, '//').replace(/\?.*/s, '?…'));
