// Signing, lists, headers and remote auth are "domain functions", which all share three actions.
import type { Context } from './context.js';

export type Args = Readonly<Record<string, string | undefined>>;

/** The arguments of each use of a function. */
export async function readFunction({ api, domain }: Context, name: string): Promise<Args[]> {
  const { DomainConfigs } = await api.call('DescribeLiveDomainConfigs', { DomainName: domain, FunctionNames: [name] });
  return DomainConfigs.DomainConfig.map(({ FunctionArgs }) =>
    Object.fromEntries(FunctionArgs.FunctionArg.map(({ ArgName, ArgValue }) => [ArgName, ArgValue])),
  );
}

/** Sets all of `uses` or, if one is refused, none. */
export function setFunction({ api, domain }: Context, functionName: string, ...uses: Args[]): Promise<unknown> {
  const Functions = uses.map((args) => ({
    functionName,
    functionArgs: Object.entries(args).flatMap(([argName, argValue]) =>
      argValue === undefined ? [] : { argName, argValue },
    ),
  }));
  return api.call('BatchSetLiveDomainConfigs', { DomainNames: [domain], Functions });
}

/** Removes every use of a function. */
export const deleteFunction = ({ api, domain }: Context, name: string): Promise<unknown> =>
  api.call('BatchDeleteLiveDomainConfigs', { DomainNames: [domain], FunctionNames: [name] });
