import type { EddycastPlayer } from '@eddycast/player';
import { useEffect, useState, type ReactNode } from 'react';
import { Badge, Card, count, Facts, formatBitRate, formatMoment, Notice } from '../../ui/index.js';
import { codecName, HEALTH, type LiveStream } from './stream.js';
import type { Status } from './use-stream.js';

/** Two minutes, at one sample for each refresh. */
const SAMPLES = 60;

export function HealthCard({
  status: { live, kept },
  player,
}: {
  status: Status;
  player: EddycastPlayer | null;
}): ReactNode {
  if (!live) {
    return (
      <Card title="Health">
        <p className="muted small">Nobody is publishing this stream. Its figures show here when somebody does.</p>
        {kept && <Facts facts={{ 'Kept from': formatMoment(kept.StartTime), Until: formatMoment(kept.EndTime) }} />}
      </Card>
    );
  }
  const { Video, Audio, Health, Warnings, Repairs } = live;
  const latency = player?.live ? player.latency : undefined;
  return (
    <Card title="Health" actions={<Badge tone={HEALTH[Health].tone}>{HEALTH[Health].label}</Badge>}>
      {Warnings.Warning.map(({ Code, Message }) => (
        <Notice key={Code} tone="warning">
          {Message}
        </Notice>
      ))}
      <BitRate live={live} />
      <Facts
        facts={{
          Video: Video ? `${codecName(Video.Codec)}, ${Video.Width}×${Video.Height}` : 'None',
          'Frame rate': Video && `${Video.FrameRate} fps`,
          'Key frames': Video?.Gop && `Every ${Video.Gop} s`,
          Audio: Audio
            ? `${codecName(Audio.Codec)}, ${Audio.SampleRate / 1000} kHz, ${channels(Audio.Channels)}`
            : 'None',
          'Audio rate': Audio && formatBitRate(Audio.Bitrate),
          'Comes in by': live.Protocol.toUpperCase(),
          'This player': latency === undefined ? undefined : `${latency.toFixed(1)} s behind`,
        }}
      />
      {Repairs.Repair.length > 0 && (
        <details className="watch-repairs small">
          <summary>
            {count(
              Repairs.Repair.reduce((sum, { Count }) => sum + Count, 0),
              'repair',
            )}
          </summary>
          <ul>
            {Repairs.Repair.map(({ Kind, Count, Time, Message }) => (
              <li key={Kind}>
                {Message}{' '}
                <span className="muted">
                  ({count(Count, 'time')}, last at {formatMoment(Time)})
                </span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Card>
  );
}

const channels = (amount: number): string => ['mono', 'stereo'][amount - 1] ?? `${amount} channels`;

/** The rate of video and audio together, over a chart of it since the page was opened. */
function BitRate({ live }: { live: LiveStream }): ReactNode {
  const rate = (live.Video?.Bitrate ?? 0) + (live.Audio?.Bitrate ?? 0);
  const [rates, setRates] = useState<number[]>([]);
  useEffect(() => setRates((old) => [...old, rate].slice(-SAMPLES)), [live, rate]);

  const top = 1.25 * Math.max(1, ...rates);
  const samples = rates.length > 1 ? rates : [rate, rate];
  const line = samples
    .map((each, index) => `${(100 * index) / (samples.length - 1)},${(100 * (1 - each / top)).toFixed(1)}`)
    .join(' ');
  return (
    <div className="watch-rate">
      <p>
        <strong className="numeric">{formatBitRate(rate)}</strong> <span className="muted small">coming in</span>
      </p>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
        <polygon points={`0,100 ${line} 100,100`} />
        <polyline points={line} />
      </svg>
    </div>
  );
}
