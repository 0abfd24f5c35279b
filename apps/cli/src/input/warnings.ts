/** Takes a note on something that was left out or worked around. */
export type Warn = (message: string) => void;

/** A damaged recording can have thousands of faults. */
const MAX_WARNINGS = 10;

/** Prints each distinct warning once, on standard error, above the progress bar. */
export function warningPrinter(bar: { clear(): void }): Warn {
  const printed = new Set<string>();
  return (message) => {
    if (printed.has(message) || printed.size > MAX_WARNINGS) return;
    printed.add(message);
    bar.clear();
    console.error(`eddycast: warning: ${printed.size > MAX_WARNINGS ? 'There are more, not shown' : message}`);
  };
}
