import { errorMessage, TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import { actions, ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import { rulesForApp } from '../../derived/app-rules.js';
import type { Catalog } from '../catalog.js';
import { invalid } from '../checks.js';
import type { SubtitleJob, SubtitleSource } from '../source.js';

const MAX_DISTANCE_MS = 60_000;

/** The cues that come through `SendLiveSubtitle`. */
export function pushedSource({ api, clock, domains, streams }: ServerContext, catalog: Catalog): SubtitleSource {
  /** For each job, the time of its source's newest packet. */
  const jobs = new Map<SubtitleJob, number>();

  api.register(actions.SendLiveSubtitle, ({ Domain, App, Stream, Text = '', Duration, StartTime, Suffix }) => {
    const { parent, name } = domains.require(Domain, 'streaming');
    const stream = { domain: parent ?? name, app: App, name: Stream };
    const isWanted = (suffix: string): boolean => (Suffix ?? suffix) === suffix;
    const rules = rulesForApp(catalog.rules, stream.domain, App).filter((rule) => isWanted(rule.name));
    if (!rules.some(({ value }) => catalog.templateOf(value)?.TextSource === 'api')) {
      const rule = `subtitle rule${Suffix ? ` ${Suffix}` : ''} whose template has TextSource=api`;
      throw new ApiError('InvalidConfig.NotFound', `The app ${App} has no ${rule}.`);
    }
    const source = streams.find(stream);
    if (!source || source.request.origin?.kind === 'derived') {
      throw new ApiError('InvalidStream.NotFound', `No source is on the air as ${App}/${Stream}.`);
    }
    const aheadMs = StartTime === undefined ? 0 : StartTime - clock.now();
    if (Math.abs(aheadMs) > MAX_DISTANCE_MS) throw invalid('StartTime', "must be within a minute of the server's time");

    const reached: string[] = [];
    for (const [job, now] of jobs) {
      if (job.source !== source || !isWanted(job.suffix)) continue;
      const start = now + aheadMs * TICKS_PER_MS;
      try {
        job.show({ start, end: start + Duration * TICKS_PER_SECOND, text: Text });
      } catch (error) {
        throw new ApiError('Throttling', `${errorMessage(error)}.`);
      }
      reached.push(job.suffix);
    }
    return { Suffixes: { Suffix: reached } };
  });

  return {
    run(job) {
      const leave = job.source.feed.subscribe({ tracks() {}, end() {}, packet: ({ dts }) => jobs.set(job, dts) });
      job.signal.addEventListener('abort', () => (leave(), jobs.delete(job)));
    },
  };
}
