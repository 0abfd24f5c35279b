import { readdirSync, readFileSync } from 'node:fs';

const threadFiles = (pid: number, name: string): string[] =>
  readdirSync(`/proc/${pid}/task`).map((id) => readFileSync(`/proc/${pid}/task/${id}/${name}`, 'utf8'));

/** The time that all threads of a process have run, in user and kernel mode. Linux only. */
export function cpuMs(pid: number): number {
  return threadFiles(pid, 'schedstat').reduce((sum, line) => sum + parseInt(line), 0) / 1e6;
}

/** The children of a process that run a command. Linux only. */
export function childrenOf(pid: number, command: string): number[] {
  const stats = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => {
      try {
        return readFileSync(`/proc/${name}/stat`, 'utf8');
      } catch {
        return '';
      }
    });
  return stats.filter((stat) => stat.includes(`(${command}) `) && stat.split(' ')[3] === String(pid)).map(parseFloat);
}
