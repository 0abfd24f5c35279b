import { EddycastError } from '@eddycast/media';
import { Command } from 'commander';
import { configOption, dataOption, timestampOption } from '../options.js';

const HELP = `
The URLs are for the default domains. For another domain, use "eddycast sign" with its key.

Example:
  eddycast url live/show --json`;

/** What this release serves. The other forms of ApsaraVideo's scheme are printed too, and marked. */
const NOTES: Record<string, string> = {
  'ingest.rtmp': '',
  'ingest.rtmps': '',
  'ingest.server': '',
  'ingest.streamKey': '',
  'play.hls': '',
  'play.timeline': '',
  'play.cmaf': '  (needs a packaging rule)',
  'play.llhls': '  (needs a packaging rule)',
  'play.dash': '  (needs a packaging rule)',
};

function table(title: string, side: string, urls: object): string {
  const rows = Object.entries(urls).map(([form, url]) => ({
    form,
    url: url as string,
    note: NOTES[`${side}.${form}`],
  }));
  const served = rows.toSorted((a, b) => Number(a.note === undefined) - Number(b.note === undefined));
  return [title, ...served.map(({ form, url, note }) => `  ${form.padEnd(10)}${url}${note ?? '  (not served)'}`)].join(
    '\n',
  );
}

export function urlCommand(): Command {
  return new Command('url')
    .description("Print a stream's signed ingest and playback URLs")
    .argument('<app/stream>', 'such as live/show')
    .option('--json', 'print them as JSON')
    .addOption(dataOption())
    .addOption(configOption())

    .option('--public-url <URL>', 'how viewers reach the server')
    .option('--http-port <PORT>', "in place of the server's own")
    .option('--rtmp-port <PORT>', "in place of the server's own")
    .addOption(timestampOption())
    .addHelpText('after', HELP)
    .action(async (target: string, options: { json?: boolean; timestamp?: number }) => {
      const { findLocalServer, urlsOf } = await import('../local-server.js');
      const [, app, stream] = /^\/?([^/]+)\/([^/]+)$/.exec(target) ?? [];
      if (!app || !stream) throw new EddycastError('INVALID_NAME', 'Expected APP/STREAM, such as live/show');
      const { folder, addresses, secrets } = await findLocalServer(options);
      if (!secrets.accessKeyId && !secrets.ingestKey && !secrets.playKey) {
        const remedy =
          'Run "eddycast serve" first, name its folder with --data, or set EDDYCAST_INGEST_KEY and EDDYCAST_PLAY_KEY';
        throw new EddycastError('NO_KEYS', `There are no keys in ${folder}. ${remedy}`);
      }
      const urls = urlsOf(addresses, secrets, { app, stream, timestamp: options.timestamp });
      if (options.json) console.log(JSON.stringify(urls, null, 2));
      else console.log(`${table('Publish', 'ingest', urls.ingest)}\n\n${table('Play', 'play', urls.play)}`);
    });
}
