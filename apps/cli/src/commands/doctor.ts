import { Command } from 'commander';
import type { Finding } from './doctor-checks.js';

const HELP = `
Every part is optional, so a missing one is no failure. Run it as the user that runs the server.

Example:
  eddycast doctor --json`;

function report(findings: readonly Finding[]): string {
  const width = Math.max(...findings.map(({ name }) => name.length)) + 2;
  const lines = findings.flatMap(({ name, present, detail, neededFor, remedy }) => [
    `${present ? 'ok     ' : 'MISSING'}  ${name.padEnd(width)}${neededFor}${detail ? ` (${detail})` : ''}`,
    ...(remedy ? [`${' '.repeat(9 + width)}${remedy}`] : []),
  ]);
  const missing = findings.filter(({ present }) => !present).length;
  const summary = missing
    ? `Missing: ${missing} of ${findings.length}. All else works without them.`
    : 'All is present.';
  return [`${' '.repeat(9)}${'Part'.padEnd(width)}Needed for`, ...lines, '', summary].join('\n');
}

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('Say which optional parts are present, and how to get the rest')
    .option('--json', 'print the findings as JSON')
    .option('--ffmpeg <COMMAND>', 'the ffmpeg that the server is told to run (ffmpeg)')
    .option('--config <FILE>', "the server's config file, which may name its ffmpeg")
    .addHelpText('after', HELP)
    .action(async (options: { json?: boolean; config?: string }) => {
      const [{ examine }, { findConfig, givenSettings }, { mergeSettings }] = await Promise.all([
        import('./doctor-checks.js'),
        import('../settings.js'),
        import('@eddycast/server/settings'),
      ]);
      const file = await findConfig(options, process.env);
      const { ffmpeg } = mergeSettings(file?.settings ?? {}, givenSettings(options, process.env));
      const parts = await examine(ffmpeg);
      console.log(options.json ? JSON.stringify({ parts }, null, 2) : report(parts));
    });
}
