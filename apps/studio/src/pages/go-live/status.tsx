import type { ActionResult, Actions } from '@eddycast/openapi';
import type { RtcSession } from '@eddycast/player/webrtc';
import type { ReactNode } from 'react';
import { Facts, formatBitRate, Notice } from '../../ui/index.js';
import { useSending } from './use-sending.js';

export type Health = ActionResult<Actions['DescribeLiveStreamsHealth']>['Streams']['Stream'][number];

const LIMITS: Record<string, string> = { cpu: 'This computer', bandwidth: 'The network' };

/** How a stream is doing: as this browser sends it, if it does, and as the server receives it. */
export function Status({
  session,
  health,
}: {
  session: RtcSession | undefined;
  health: Health | undefined;
}): ReactNode {
  const { kilobits, video } = useSending(session?.connection) ?? {};
  const warnings = [session?.warning, ...(health?.Warnings.Warning.map(({ Message }) => Message) ?? [])];
  const { Video, Audio } = health ?? {};
  const rate = session ? kilobits : health && (Video?.Bitrate ?? 0) + (Audio?.Bitrate ?? 0);
  const frameRate = session ? video?.framesPerSecond : Video?.FrameRate;
  if (!session && !health) return null;
  return (
    <>
      <Facts
        facts={{
          'Bit rate': rate === undefined ? '…' : formatBitRate(rate),
          Picture: Video ? `${Video.Width}×${Video.Height}, ${Math.round(frameRate ?? 0)} fps` : '…',
          Viewers: health?.Viewers ?? '…',
          'Held back by': LIMITS[video?.qualityLimitationReason ?? 'none'],
        }}
      />
      <div className="stack go-live-warnings" aria-live="polite">
        {warnings.filter(Boolean).map((warning) => (
          <Notice key={warning} tone="warning">
            {warning}
          </Notice>
        ))}
      </div>
    </>
  );
}
