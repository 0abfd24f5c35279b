import { useEffect, useState, type ReactNode } from 'react';
import { useLoad } from '../../api/index.js';
import { useStore } from '../../store.js';
import { Button, Card, Select, toast, type Option } from '../../ui/index.js';
import { broadcast } from './broadcast.js';
import {
  closeDesk,
  desk,
  NO_MICROPHONE,
  openMicrophone,
  openSource,
  QUALITIES,
  setMuted,
  setQuality,
  type Quality,
} from './desk.js';
import type { SoundMixer } from './media/sound-mixer.js';
import { canShareScreen } from './monitor.js';

const QUALITY_OPTIONS = Object.entries(QUALITIES).map(([value, { maxBitrate }]) => ({
  value: value as Quality,
  label: `${value}, up to ${maxBitrate / 1e6} Mbit/s`,
}));

/** The browser names its devices only once one of their kind is open, so they are listed again then. */
function useDevices(...open: unknown[]): (kind: MediaDeviceKind, noun: string) => Option<string>[] {
  const { data, reload } = useLoad(() => navigator.mediaDevices.enumerateDevices(), []);
  useEffect(() => {
    reload();
    navigator.mediaDevices.addEventListener('devicechange', reload);
    return () => navigator.mediaDevices.removeEventListener('devicechange', reload);
  }, open);
  return (kind, noun) =>
    (data ?? [])
      .filter((device) => device.kind === kind)
      .map(({ deviceId, label }, index) => ({ value: deviceId, label: label || `${noun} ${index + 1}` }));
}

export function SourcesCard({ sound }: { sound: SoundMixer }): ReactNode {
  const { source, microphone, muted, quality, opening, soundProblem } = useStore(desk);
  const isOff = useStore(broadcast).status === 'off';
  const devices = useDevices(source, microphone);
  const camera = source?.kind === 'camera' ? source.stream.getVideoTracks()[0]?.getSettings().deviceId : undefined;
  const noCamera = { value: 'none', label: source ? 'None, while a screen is shared' : 'None', disabled: true };

  return (
    <Card
      title="Sources"
      actions={
        <>
          {canShareScreen() && (
            <Button small icon="screen" busy={opening === 'screen'} onClick={() => void openSource('screen')}>
              {source?.kind === 'screen' ? 'Share another screen' : 'Share a screen'}
            </Button>
          )}
          {isOff && (
            <Button small icon="close" onClick={closeDesk}>
              Turn off
            </Button>
          )}
        </>
      }
    >
      <div className="go-live-sources">
        <Select
          label="Camera"
          value={camera ?? noCamera.value}
          options={[...(camera ? [] : [noCamera]), ...devices('videoinput', 'Camera')]}
          onChange={(id) => void openSource('camera', id)}
        />
        <Select
          label="Microphone"
          error={soundProblem}
          value={microphone?.getSettings().deviceId ?? NO_MICROPHONE}
          options={[...devices('audioinput', 'Microphone'), { value: NO_MICROPHONE, label: 'None' }]}
          onChange={(id) => void openMicrophone(id)}
        />
        <Select
          label="Quality"
          value={quality}
          options={QUALITY_OPTIONS}
          disabled={!isOff}
          onChange={(next) => void setQuality(next).catch(toast.error)}
        />
      </div>
      <div className="input-row">
        <Button
          icon="microphone"
          className={muted ? 'go-live-mute go-live-muted' : 'go-live-mute'}
          disabled={!microphone}
          onClick={() => setMuted(!muted)}
        >
          {muted ? 'Unmute' : 'Mute'}
        </Button>
        <LevelMeter sound={sound} />
      </div>
    </Card>
  );
}

const FLOOR_DB = -60;
const FALL_DB = 3;

function LevelMeter({ sound }: { sound: SoundMixer }): ReactNode {
  const [level, setLevel] = useState(FLOOR_DB);
  useEffect(() => {
    const look = (): void => {
      const peak = Math.min(0, Math.round(sound.peak()));
      setLevel((last) => Math.max(FLOOR_DB, peak, last - FALL_DB));
    };
    const timer = setInterval(look, 70);
    return () => clearInterval(timer);
  }, [sound]);
  return (
    <div
      className="go-live-meter"
      role="meter"
      aria-label="Sound level"
      aria-valuemin={FLOOR_DB}
      aria-valuemax={0}
      aria-valuenow={level}
      aria-valuetext={level === FLOOR_DB ? 'Silent' : `${level} dB`}
    >
      <div style={{ clipPath: `inset(0 ${(100 * level) / FLOOR_DB}% 0 0)` }} />
    </div>
  );
}
