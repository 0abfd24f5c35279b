import { signCallback } from '@eddycast/auth';
import { errorMessage } from '@eddycast/media';
import { planFromAnswer, type RecordingPlan } from '@eddycast/recording';
import type { StreamKey } from '@eddycast/storage';
import type { Publication } from '../../core/live/publication.js';
import type { OutboxMessage } from '../../core/outbox/store.js';
import type { ServerContext } from '../../core/plugin.js';
import type { RuleSet } from '../../core/rules.js';
import type { CreatedFile } from './destination.js';
import type { NotifyConfig } from './notify-config.js';

/** A problem, in the words of ApsaraVideo's callbacks. */
export interface Trouble {
  readonly event: 'record_error' | 'transformat_error';
  readonly code: string;
  readonly message: string;
}

const ASKING = { purpose: 'on-demand-recording', timeoutMs: 5000, readBytes: 2048 };

const signingFor = ({ signed, key }: NotifyConfig, url: string): OutboxMessage['signing'] =>
  signed && key ? { domain: new URL(url).hostname, key } : undefined;

/** The ingest arguments that a file's callback hands back. Of several with one name, the first counts. */
export function pushArguments(args: URLSearchParams): Record<string, string> {
  const names = [...args.keys()].filter((name) => name.startsWith('callback_'));
  return Object.fromEntries(names.map((name) => [name, args.get(name)!]));
}

/** Writes recording callbacks as ApsaraVideo spells them. A message is undefined if nobody wants it. */
export class Notifier {
  readonly #server: ServerContext;
  readonly #configs: RuleSet<NotifyConfig>;

  constructor(server: ServerContext, configs: RuleSet<NotifyConfig>) {
    this.#server = server;
    this.#configs = configs;
  }

  status(stream: StreamKey, status: 'started' | 'paused' | 'resumed'): OutboxMessage | undefined {
    const event = `record_${status}`;
    return this.#configOf(stream)?.status ? this.#message(stream, event, { event }) : undefined;
  }

  created(stream: StreamKey, file: CreatedFile, labels: Readonly<Record<string, string>>): OutboxMessage | undefined {
    return this.#message(stream, 'record_created', {
      uri: file.uri,
      duration: file.duration,
      start_time: Math.floor(file.start / 1000),
      stop_time: Math.floor(file.end / 1000),
      ...(file.videoId && { video_id: file.videoId }),
      ...(Object.keys(labels).length > 0 && { push_args: labels }),
    });
  }

  trouble(stream: StreamKey, { event, code, message }: Trouble): OutboxMessage | undefined {
    return this.#message(stream, event, { event, error_info: { code, message } });
  }

  /** Asks the app server whether and how to record. Anything but a clear yes is a no. */
  async ask<T>({ stream, tracks, rates }: Publication, plan: RecordingPlan<T>): Promise<RecordingPlan<T> | undefined> {
    const { outbound, clock, logger } = this.#server;
    const config = this.#configOf(stream);
    try {
      if (!config?.onDemandUrl) throw new Error('The domain has no OnDemandUrl');
      const url = new URL(config.onDemandUrl);
      const added = new URLSearchParams({
        domain: stream.domain,
        app: stream.app,
        stream: stream.name,
        codec: tracks.video?.codec ?? '',
        vbitrate: String(Math.round(rates.videoBitrate / 1000)),
      }).toString();
      url.search = url.search ? `${url.search}&${added}` : added;
      const signing = signingFor(config, url.href);
      const headers = signing && signCallback({ ...signing, timestamp: Math.floor(clock.now() / 1000) });
      const { status, body } = await outbound.request({ ...ASKING, url: url.href, headers });
      if (status !== 200) throw new Error(`The answer was HTTP ${status}`);
      return planFromAnswer(plan, body.toString());
    } catch (error) {
      logger.warn({ stream }, `An on-demand stream is not being recorded: ${errorMessage(error)}`);
      return undefined;
    }
  }

  #configOf({ domain }: StreamKey): NotifyConfig | undefined {
    return this.#configs.get({ domain })?.value;
  }

  #message(stream: StreamKey, event: string, fields: object): OutboxMessage | undefined {
    const config = this.#configOf(stream);
    if (!config?.url) return undefined;
    const json = { domain: stream.domain, app: stream.app, stream: stream.name, ...fields };
    return { topic: 'recording', stream, event, url: config.url, json, signing: signingFor(config, config.url) };
  }
}
