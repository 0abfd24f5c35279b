import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from '../../store.js';
import { Button, ErrorState, IconButton, LoadingState } from '../../ui/index.js';
import { lengthOf, type Edit } from './model/edit.js';
import { formatRate, formatTimecode } from './model/timecode.js';
import { Screen } from './render/screen.js';
import { Speaker } from './render/speaker.js';
import { goTo } from './state/commands.js';
import { currentEdit, playhead, playing, seek, togglePlay } from './state/session.js';

export function Preview({ edit }: { edit: Edit }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [screen, setScreen] = useState<Screen>();
  const [drawn, setDrawn] = useState<'waiting' | 'shown' | Error>('waiting');
  const [soundError, setSoundError] = useState<unknown>();
  const frame = useStore(playhead);
  const isPlaying = useStore(playing);

  useEffect(() => {
    const opened = new Screen(canvas.current!, (error) => setDrawn((error as Error | undefined) ?? 'shown'));
    setScreen(opened);
    return () => {
      opened.close();
      playing.set(false);
    };
  }, []);
  useEffect(() => screen?.show(edit, frame), [screen, edit, frame]);
  // Filters make no sound, so playback goes on while they are adjusted.
  useEffect(() => (isPlaying ? play(setSoundError) : undefined), [isPlaying, edit.clips]);

  const error = drawn instanceof Error ? drawn : soundError;
  const retry = (): void => {
    setSoundError(undefined);
    screen?.show(edit, frame);
  };
  return (
    <section className="edit-preview" aria-label="Preview">
      <div className="edit-stage">
        <canvas ref={canvas} role="img" aria-label="The frame at the playhead" onClick={togglePlay} />
        {drawn === 'waiting' && <LoadingState label="Starting the preview…" />}
        {error !== undefined && <ErrorState title="This cannot be played" error={error} onRetry={retry} />}
      </div>
      <div className="edit-transport">
        <span className="mono">
          <span className="edit-now">{formatTimecode(frame, edit.rate)}</span>
          <span className="muted"> / {formatTimecode(lengthOf(edit), edit.rate)}</span>
        </span>
        <div className="row">
          <IconButton icon="chevron-left" label="Previous frame" onClick={() => goTo(frame - 1)} />
          <Button
            className="edit-play"
            icon={isPlaying ? 'pause' : 'play'}
            aria-label={isPlaying ? 'Pause' : 'Play'}
            onClick={togglePlay}
          />
          <IconButton icon="chevron-right" label="Next frame" onClick={() => goTo(frame + 1)} />
        </div>
        <span className="muted small numeric">
          {edit.size.width} × {edit.size.height} · {formatRate(edit.rate)}
        </span>
      </div>
    </section>
  );
}

/** Moves the playhead with the sound, until the end or until the result is called. */
function play(onError: (error: unknown) => void): () => void {
  const speaker = new Speaker(currentEdit(), playhead.get(), (error) => {
    playing.set(false);
    onError(error);
  });
  // A timer goes on in a hidden tab, where animation frames stop, so the end is noticed there too.
  const timer = setInterval(() => {
    if (!playing.get()) return;
    const { frame } = speaker;
    seek(frame);
    if (frame >= lengthOf(currentEdit())) playing.set(false);
  }, 4);
  return () => {
    clearInterval(timer);
    speaker.stop();
  };
}
