type Input = 'microphone' | 'screen';

/** Mixes the microphone with the sound of a shared screen. Its one track outlasts any change of either. */
export class SoundMixer {
  readonly #context = new AudioContext({ sampleRate: 48_000 });
  readonly #output = new MediaStreamAudioDestinationNode(this.#context);
  /** Its window is longer than the time between two looks at the meter, so no peak is missed. */
  readonly #meter = new AnalyserNode(this.#context, { fftSize: 4096 });
  readonly #samples = new Float32Array(this.#meter.fftSize);
  readonly #inputs = new Map<Input, AudioNode>();
  readonly track = this.#output.stream.getAudioTracks()[0]!;

  constructor() {
    // A graph with no input may stop, and the stream would then lose its sound rather than be silent.
    const silence = new ConstantSourceNode(this.#context, { offset: 0 });
    silence.connect(this.#meter).connect(this.#output);
    silence.start();
  }

  setInput(name: Input, track: MediaStreamTrack | undefined): void {
    this.#inputs.get(name)?.disconnect();
    if (!track) return;
    const node = this.#context.createMediaStreamSource(new MediaStream([track]));
    node.connect(this.#meter);
    this.#inputs.set(name, node);
    void this.#context.resume();
  }

  /** The latest peak of what goes out, in decibels below full scale. */
  peak(): number {
    this.#meter.getFloatTimeDomainData(this.#samples);
    return 20 * Math.log10(this.#samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0));
  }

  close(): void {
    this.track.stop();
    void this.#context.close();
  }
}
