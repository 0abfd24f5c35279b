import { makeClip, waitFor } from '@eddycast/testkit';
import { manualClock, startServer } from './harness.js';
import { around, BUCKET, bucketIn, DOMAIN, SHOW, startListener } from './recording-helpers.js';

/** A server on a manual clock, with a recording rule for `live/show` unless `rule` is null, and a receiver. */
export async function startRig(rule, { notify, answer, ...options } = {}) {
  const clock = options.clock ?? manualClock();
  const server = await startServer({ ...options, clock });
  const listener = await startListener(answer);
  await server.invoke('AddLiveRecordNotifyConfig', {
    ...{ ...DOMAIN, NotifyUrl: listener.url, OnDemandUrl: `${listener.url}/ask?tenant=a`, NeedStatusNotify: true },
    ...notify,
  });
  if (rule) await server.invoke('AddLiveAppRecordConfig', { ...SHOW, ...BUCKET, ...rule });
  return { ...controlsOf(server), listener };
}

export function controlsOf(server) {
  const { clock, events, segments } = server.context;
  const idle = async () => {
    await events.settled();
    await waitFor('the jobs to be done', async () => (await server.metric('eddycast_recording_jobs_waiting')) === 0);
  };
  return {
    server,
    clock,
    bucket: bucketIn(server.data),
    /** Waits until all that has been decided is stored. */
    idle,
    /** Waits until nothing of the log is held, which means that every recording has ended and is stored. */
    async finished() {
      await events.settled();
      await waitFor('the holds to be released', async () => (await segments.holds()).length === 0);
      await idle();
      await waitFor('the callbacks', async () => (await server.metric('eddycast_callbacks_waiting')) === 0);
    },
    /** Sends packets, and waits until the recorder has seen the segments that they complete. */
    async send(source, packets) {
      source.send(packets);
      await source.publication.listed();
      await events.settled();
    },
    command: (Command) => server.invoke('RealTimeRecordCommand', { ...SHOW, Command }),
    async list(params) {
      const range = { ...SHOW, ...around(clock.now()), PageSize: 30, ...params };
      return (await server.invoke('DescribeLiveStreamRecordIndexFiles', range)).RecordIndexInfoList.RecordIndexInfo;
    },
  };
}

/** The packets from one second of a clip up to another. */
export const between = (packets, from, to = Infinity) =>
  packets.filter(({ dts }) => dts - packets[0].dts >= from * 90_000 && dts - packets[0].dts < to * 90_000);

/** Twenty seconds that are cheap to decode. */
export const smallClip = () => makeClip({ seconds: 20, size: '64x36', rate: '10', gop: 10 });
