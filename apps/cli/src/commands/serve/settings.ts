import type { Settings } from '@eddycast/server';
import { mergeSettings, readConfigFile, SETTINGS, type ConfigFile, type GivenSetting } from '@eddycast/server/settings';

/** The config file that `--config` names, or else EDDYCAST_CONFIG. */
export async function findConfig(flags: { config?: unknown }, env: NodeJS.ProcessEnv): Promise<ConfigFile | undefined> {
  const path = (flags.config as string | undefined) ?? env.EDDYCAST_CONFIG;
  return path ? readConfigFile(path) : undefined;
}

/** The settings of `serve`: flags beat variables, which beat the file. An error names the one that is wrong. */
export function resolveSettings(flags: Record<string, unknown>, env: NodeJS.ProcessEnv, file?: ConfigFile): Settings {
  const given: Record<string, GivenSetting> = {};
  for (const { key, name, variable } of SETTINGS) {
    if (flags[key] !== undefined) given[key] = { value: flags[key], origin: `--${name}` };
    else if (env[variable]) given[key] = { value: env[variable], origin: variable };
  }
  return mergeSettings(file?.settings, given);
}
