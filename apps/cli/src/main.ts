import { createRequire } from 'node:module';
import { errorMessage } from '@eddycast/media';
import { Command } from 'commander';
import { apiCommand } from './commands/api/index.js';
import { effectCommand } from './commands/effect/index.js';
import { packageCommand } from './commands/package/index.js';
import { publishCommand } from './commands/publish.js';
import { serveCommand } from './commands/serve/index.js';
import { signCommand } from './commands/sign.js';
import { urlCommand } from './commands/url.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const program = new Command('eddycast')
  .description('Live video, where nothing streamed is out of reach')
  .version(version)
  .showSuggestionAfterError()
  .configureOutput({ outputError: (text) => fail(text.replace(/^error: /, '')) });

function fail(message: string): void {
  console.error(`eddycast: ${message.trim().replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
}

function inheritSettings(command: Command, parent: Command): Command {
  command.copyInheritedSettings(parent);
  for (const child of command.commands) inheritSettings(child, command);
  return command;
}

// A command's module only declares it. What it needs is imported when it runs, so that start-up stays quick.
for (const declare of [
  serveCommand,
  urlCommand,
  signCommand,
  publishCommand,
  packageCommand,
  apiCommand,
  effectCommand,
]) {
  program.addCommand(inheritSettings(declare(), program));
}

await program.parseAsync().catch((error: unknown) => fail(errorMessage(error)));
