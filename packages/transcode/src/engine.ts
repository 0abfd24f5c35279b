/** One run of ffmpeg or ffprobe. Its arguments name files by plain names inside `folder`. */
export interface Command {
  readonly tool: 'ffmpeg' | 'ffprobe';
  readonly args: readonly string[];
  readonly folder: string;
  readonly signal: AbortSignal;
  /** Gets each line of standard output. */
  readonly onOutput: (line: string) => void;
}

/** Something that runs ffmpeg's command lines. */
export interface Engine {
  readonly name: 'native' | 'wasm';
  readonly version: string;
  readonly encoders: ReadonlySet<string>;
  readonly filters: ReadonlySet<string>;
  readonly tools: ReadonlySet<Command['tool']>;
  /** Settles only when nothing writes to the folder any more. Rejects with `FFMPEG_FAILED` or the signal's reason. */
  run(command: Command): Promise<void>;
}
