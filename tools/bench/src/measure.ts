/** One line of the table: our figure beside a peer's, for the same work in the same run. */
export interface Result {
  path: string;
  peer: string;
  /** Figures with their unit, such as `2,400 MB/s`. */
  ours: string;
  theirs: string;
  /** What the target is stated in: a ratio, unless `unit` is given. */
  value: number;
  unit?: string;
  target: { atLeast: number } | { atMost: number };
}

/** Every module in `suites/` exports one of these as `run`. It throws if the outputs it compares differ. */
export type Suite = () => Promise<Result[]> | Result[];

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The CPU milliseconds of each job, helper threads included: the median of interleaved rounds after a warm-up. */
export async function race<Name extends string>(
  jobs: Record<Name, () => unknown>,
  rounds = 7,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = -2; round < rounds; round++) {
    for (const { job, times } of entries) {
      const before = process.cpuUsage();
      await job();
      const { user, system } = process.cpuUsage(before);
      if (round >= 0) times.push((user + system) / 1000);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Three significant digits and a unit. */
export function figure(value: number, unit: string): string {
  return `${value.toLocaleString('en-US', { maximumSignificantDigits: 3 })} ${unit}`;
}
