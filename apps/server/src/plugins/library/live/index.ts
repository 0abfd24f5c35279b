import type { ServerContext } from '../../../core/plugin.js';
import { destinationsOf, type Destination } from '../../recording/destination.js';
import type { FileLibrary } from '../files/asset-files.js';
import { LiveAssets } from './assets.js';
import { serveRules } from './rule-actions.js';
import { KIND, toRecordRule, type LibraryRule, type LibraryTarget } from './rule.js';
import { serveClipSaving } from './save-clip.js';
import { MIGRATIONS } from './tables.js';

const STEPS = { slice: 'slice', file: 'file', end: 'compose' } as const;

/** Adds the library as a destination of recordings, with its rules, and as a place for time-shift clips. */
export async function recordToLibrary(server: ServerContext, library: FileLibrary): Promise<void> {
  const assets = new LiveAssets(server, library, await server.database.use('library-live', MIGRATIONS));
  const rules = server.rules.kind<LibraryRule>('library-recording');
  const destination: Destination<LibraryTarget> = {
    kind: KIND,
    rule(scope, template) {
      const rule = rules.get(scope);
      return rule && toRecordRule(rule.value, template);
    },
    write: (work) => assets[STEPS[work.output.type]](work),
  };
  destinationsOf(server).push(destination);
  serveRules(server, library, rules);
  serveClipSaving(server, library);
}
