import { createRequire } from 'node:module';
import { errorMessage } from '@eddycast/media';
import { Command } from 'commander';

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

// A command's module only declares it. What it needs is imported when it runs, so that start-up stays quick.

await program.parseAsync().catch((error: unknown) => fail(errorMessage(error)));
