import { Command } from 'commander';
import { timestampOption } from '../options.js';

export function signCommand(): Command {
  return new Command('sign')
    .description('Sign any URL')
    .argument('<url>', 'an http, rtmp, srt or artc URL')
    .requiredOption('--key <KEY>', "the domain's primary or secondary key")
    .addOption(timestampOption())
    .addHelpText('after', '\nExample:\n  eddycast sign https://play.example.com/live/show.m3u8 --key "$KEY"')
    .action(async (url: string, options: { key: string; timestamp?: number }) => {
      const { signUrl } = await import('@eddycast/auth');
      console.log(signUrl(url, options));
    });
}
