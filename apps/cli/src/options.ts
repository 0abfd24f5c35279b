import { InvalidArgumentError, Option } from 'commander';

/** `--timestamp`, as the commands that sign take it. */
export function timestampOption(): Option {
  const description = "the UNIX time from which the domain's validity period runs (now)";
  return new Option('--timestamp <SECONDS>', description).argParser((value) => {
    if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError('Expected a UNIX time in seconds.');
    return Number(value);
  });
}

/** `--data`, as the commands that look for a server take it. */
export function dataOption(): Option {
  return new Option('--data <DIR>', "the server's data folder, which has its address and keys (data)");
}

/** `--config`, for the same commands. */
export function configOption(): Option {
  return new Option('--config <FILE>', "the server's config file, which may name its data folder");
}
