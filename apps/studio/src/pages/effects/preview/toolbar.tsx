import { useEffect, useState, type ReactNode } from 'react';
import { useTask } from '../../../api/index.js';
import { Button, FileButton, Icon, Notice, Segmented } from '../../../ui/index.js';
import { BACKENDS, type Backend, type Drawing } from './backend.js';
import { cameraPicture, filePicture, type Picture } from './picture.js';
import { DAY } from './samples.js';

type Kind = 'sample' | 'file' | 'camera';

function usePlaying(): [boolean, (playing: boolean) => void] {
  const [stillness] = useState(() => matchMedia('(prefers-reduced-motion: reduce)'));
  const [playing, setPlaying] = useState(!stillness.matches);
  useEffect(() => {
    stillness.onchange = () => setPlaying(!stillness.matches);
    return () => void (stillness.onchange = null);
  }, [stillness]);
  return [playing, setPlaying];
}

/** What the previews show, whether they move, and what draws them. */
export function Toolbar({ drawing }: { drawing: Drawing }): ReactNode {
  const { available, backend, choose, painter } = drawing;
  const [{ kind, picture }, setShown] = useState<{ kind: Kind; picture: Picture }>({ kind: 'sample', picture: DAY });
  const [playing, setPlaying] = usePlaying();
  const [life] = useState({ isOver: false });
  const open = useTask(async (next: Kind, load: () => Picture | Promise<Picture>) => {
    const loaded = await load();
    // The browser may give the camera after the user has left.
    if (life.isOver) return loaded.close?.();
    setShown({ kind: next, picture: loaded });
    if (loaded.setPlaying) setPlaying(true);
  });
  useEffect(() => {
    life.isOver = false;
    return () => void (life.isOver = true);
  }, [life]);
  useEffect(() => () => picture.close?.(), [picture]);
  useEffect(() => painter.data?.show(picture, playing), [painter.data, picture, playing]);

  const backends = (Object.keys(BACKENDS) as Backend[]).map((value) => ({
    value,
    label: BACKENDS[value],
    disabled: !available?.[value],
  }));
  const missing = backends.filter(({ disabled }) => disabled).map(({ label }) => label);
  const isStarting = !painter.data && !painter.error;
  return (
    <>
      <div className="effects-toolbar">
        <div className="row" role="group" aria-label="Picture">
          <Button small aria-pressed={kind === 'sample'} onClick={() => open.run('sample', () => DAY)}>
            Sample
          </Button>
          <FileButton
            small
            accept="image/*,video/*"
            aria-pressed={kind === 'file'}
            onFiles={([file]) => open.run('file', () => filePicture(file!))}
          >
            Picture or video
          </FileButton>
          <Button small aria-pressed={kind === 'camera'} onClick={() => open.run('camera', cameraPicture)}>
            Camera
          </Button>
        </div>
        <Button small variant="quiet" icon={playing ? 'pause' : 'play'} onClick={() => setPlaying(!playing)}>
          {playing ? 'Pause' : 'Play'}
        </Button>
        <div className="row effects-backend">
          <span className="muted small row" role="status">
            {isStarting && <Icon name="spinner" />}
            {isStarting && `Starting ${backend ? BACKENDS[backend] : 'the GPU'}…`}
            {!isStarting && (missing.length > 0 ? `This browser has no ${missing.join(' or ')}` : 'Both are available')}
          </span>
          <Segmented label="Drawn by" value={backend ?? 'webgl2'} options={backends} onChange={choose} />
        </div>
      </div>
      {open.error && <Notice tone="danger">{open.error.message}</Notice>}
      {painter.error && <Notice tone="danger">Effects cannot be drawn. {painter.error.message}</Notice>}
    </>
  );
}
