import type { ActionResult, Actions } from '@eddycast/openapi';
import { href } from '../../../router.js';
import { formatMoment } from '../../../ui/index.js';

export type RecordStream = ActionResult<Actions['DescribeLiveRecordStreams']>['Streams']['Stream'][number];
export type StreamKey = Pick<RecordStream, 'DomainName' | 'AppName' | 'StreamName'>;

export const keyOf = ({ DomainName, AppName, StreamName }: StreamKey): StreamKey => ({
  DomainName,
  AppName,
  StreamName,
});

export const nameOf = ({ AppName, StreamName }: Omit<StreamKey, 'DomainName'>): string => `${AppName}/${StreamName}`;

export const linkTo = ({ DomainName, AppName, StreamName }: StreamKey): string =>
  href(['library', 'recordings', AppName, StreamName], { domain: DomainName });

const PLACES: Record<string, string> = { library: 'the library', bucket: 'a bucket' };

/** By `OnDemand`. */
const OCCASIONS: Record<number, string> = {
  0: 'whenever it goes on the air',
  1: 'when your server says so',
  2: 'when its ingest URL asks',
  7: 'when you start it',
};

/** What is happening to a stream's recording, or else what its rule would do. */
export function explain({ Status, Rule, Recording }: RecordStream): string {
  const { Destination = '' } = Recording ?? Rule ?? {};
  const place = PLACES[Destination] ?? Destination;
  if (Recording?.CloseTime) return `Goes to ${place} at ${formatMoment(Recording.CloseTime)}, unless it goes on`;
  if (Status !== 'idle') return Recording ? `To ${place}, since ${formatMoment(Recording.StartTime)}` : 'Starting';
  return Rule ? `Records to ${place} ${OCCASIONS[Rule.OnDemand] ?? ''}` : 'No recording rule applies';
}
