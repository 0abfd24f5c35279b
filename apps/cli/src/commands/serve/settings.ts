import type { Settings } from '@eddycast/server';
import { parseSettings, SETTINGS } from '@eddycast/server/settings';

/** The settings of `serve`: flags beat variables. An error names the flag or variable that is wrong. */
export function resolveSettings(flags: Record<string, unknown>, env: NodeJS.ProcessEnv): Settings {
  const values: Record<string, unknown> = {};
  const origins: Record<string, string> = {};
  for (const { key, name, variable } of SETTINGS) {
    if (flags[key] !== undefined) [values[key], origins[key]] = [flags[key], `--${name}`];
    else if (env[variable]) [values[key], origins[key]] = [env[variable], variable];
  }
  return parseSettings(values, (key) => origins[key] ?? key);
}
