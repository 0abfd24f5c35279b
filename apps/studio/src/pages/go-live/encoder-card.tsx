import { useState, type ReactNode } from 'react';
import { Card, CopyField, formatMoment, Segmented } from '../../ui/index.js';
import type { Ingest } from './destination.js';

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** Without B-frames the stream plays by WebRTC too. */
const ENCODE =
  "-c:v libx264 -preset veryfast -pix_fmt yuv420p -bf 0 -force_key_frames 'expr:gte(t,n_forced*2)' -c:a aac";

interface Way {
  /** What to paste, by its label. One that the server does not offer is left out. */
  fields: Record<string, string | undefined>;
  hint: string;
}

function waysIn({ Server, StreamKey, Rtmp, Rtmps, Srt, Whip }: Ingest): Record<string, Way> {
  return {
    OBS: {
      fields: { Server, 'Stream key': StreamKey },
      hint: 'In Settings, Stream, choose the service Custom. Set the key frame interval to 2 s.',
    },
    ffmpeg: {
      fields: {
        Command: `ffmpeg -re -i input.mp4 ${ENCODE} -f flv ${quoted(Rtmp)}`,
        'RTMP URL': Rtmp,
        'RTMPS URL': Rtmps,
      },
      hint: 'Put your own file in place of input.mp4.',
    },
    SRT: { fields: { 'SRT URL': Srt }, hint: 'Send MPEG-TS as the caller. In OBS, this is the server, with no key.' },
    WHIP: { fields: { 'WHIP URL': Whip }, hint: 'In OBS, choose the service WHIP. This is the server, with no token.' },
  };
}

export function EncoderCard({ ingest }: { ingest: Ingest }): ReactNode {
  const [chosen, choose] = useState('OBS');
  const ways = waysIn(ingest);
  const { fields, hint } = ways[chosen]!;
  const options = Object.entries(ways).map(([value, way]) => ({
    value,
    label: value,
    disabled: !Object.values(way.fields).some(Boolean),
  }));
  return (
    <Card title="Send from an encoder">
      <Segmented label="Encoder" value={chosen} options={options} onChange={choose} />
      {Object.entries(fields).map(
        ([label, value]) => value && <CopyField key={label} {...{ label, value }} secret={label !== 'Server'} />,
      )}
      <p className="muted small">
        {hint}{' '}
        {ingest.ExpireTime
          ? `Connect by ${formatMoment(ingest.ExpireTime)}, when the signature expires.`
          : 'This domain does not sign its URLs.'}
      </p>
    </Card>
  );
}
