// What a command line needs of the server, without the cost of loading it: `@eddycast/server/settings`.
export { mergeSettings, readConfigFile, type ConfigFile, type GivenSetting } from './config/file.js';
export { DataFolder, SECRET_VARIABLES, secretsFromEnvironment } from './data-folder.js';
export { parseSettings, SETTINGS, type SettingInfo } from './settings.js';
