import { Command } from 'commander';
import { configOption, dataOption } from '../../options.js';

const HELP = `
The access key comes from EDDYCAST_ACCESS_KEY_ID and EDDYCAST_ACCESS_KEY_SECRET, or else from the data folder.
"eddycast api ACTION --help" lists an action's parameters.

Example:
  eddycast api OpenLiveShift DomainName=localhost AppName=live Vision=7`;

export interface ApiOptions {
  endpoint?: string;
  data?: string;
  config?: string;
  apiVersion?: string;
  help?: boolean;
}

export function apiCommand(): Command {
  return (
    new Command('api')
      .description('Call the management API and print its answer as JSON')
      .argument('[action]', 'such as DescribeLiveUserDomains')
      .argument('[key=value...]', 'its parameters')
      .option('--endpoint <URL>', "the server's address, in place of the one in the data folder")
      .addOption(dataOption())
      .addOption(configOption())

      .option('--api-version <DATE>', "for a plugin's action that is not of the usual version")
      // An ordinary option, because the help needs the declarations, which take too long to load for every command.
      .option('-h, --help', 'list the actions, or the parameters of one')
      .addHelpText('after', HELP)
      .action(async (action: string | undefined, pairs: string[], options: ApiOptions, command: Command) => {
        if (action !== undefined && !options.help) return (await import('./call.js')).call(action, pairs, options);
        const { actionHelp, actionList } = await import('./help.js');
        if (action !== undefined) return console.log(actionHelp(action));
        command.addHelpText('after', `\n${actionList()}`).help({ error: !options.help });
      })
  );
}
