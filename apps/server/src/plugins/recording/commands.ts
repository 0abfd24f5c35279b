import { errorMessage } from '@eddycast/media';
import { actions, ApiError } from '@eddycast/openapi';
import type { StreamKey } from '@eddycast/storage';
import { mainDomain } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';
import { findRule } from './destination.js';
import { codeOf } from './job.js';
import type { Tasks } from './tasks.js';

const METHODS = { stop: 'stop', restart: 'restart', cancel_delay: 'cancelDelay' } as const;
const REFUSALS: Record<string, string> = {
  NOT_LIVE: 'InvalidStream.NotFound',
  ALREADY_STARTED: 'TaskAlreadyStarted',
  NOT_STARTED: 'TaskNotStarted',
};

/** The stream that a call names, by its main domain or a sub-domain. */
export function streamOf(
  { domains }: ServerContext,
  { DomainName, AppName, StreamName }: Record<'DomainName' | 'AppName' | 'StreamName', string>,
): StreamKey {
  return { domain: mainDomain(domains.require(DomainName, 'streaming')), app: AppName, name: StreamName };
}

export function serveCommands(server: ServerContext, tasks: Tasks): void {
  server.api.register(actions.RealTimeRecordCommand, async ({ Command, ...params }) => {
    const stream = streamOf(server, params);
    const rule = findRule(server, stream);
    // A recording that has outlived its rule can still be ended.
    if (!rule?.plan.formats.length && (Command === 'start' || !tasks.find(stream))) {
      throw new ApiError('InvalidConfig.NotFound', `No recording rule applies to ${stream.app}/${stream.name}.`);
    }
    try {
      await tasks.command(stream, (recorder, now) =>
        Command === 'start' ? recorder.start(now, rule!.plan) : recorder[METHODS[Command]](now),
      );
    } catch (error) {
      const code = REFUSALS[codeOf(error)];
      throw code ? new ApiError(code, `${errorMessage(error)}.`) : error;
    }
  });
}
