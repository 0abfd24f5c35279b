import type { ReactNode } from 'react';
import { CopyField, Dialog, formatMoment } from '../../ui/index.js';
import { PROTOCOLS } from './protocols.js';
import { embedCode, shareLink, type PlayUrls } from './stream.js';

export function ShareDialog({ urls, onClose }: { urls: PlayUrls; onClose: () => void }): ReactNode {
  const direct = [...PROTOCOLS.map(({ label, field }) => [label, urls[field]]), ['RTMP', urls.Rtmp], ['SRT', urls.Srt]];
  return (
    <Dialog title="Share" onClose={onClose}>
      <p className="muted">
        {urls.ExpireTime
          ? `Whoever has one of these can watch and rewind this stream until ${formatMoment(urls.ExpireTime)}.`
          : 'This domain does not sign its URLs, so these do not expire.'}
      </p>
      <CopyField label="Link" hint="A page with the player. It needs no sign-in." value={shareLink(urls.Hls)} />
      <CopyField label="Embed code" value={embedCode(urls.Hls)} />
      <details>
        <summary>URLs for other players</summary>
        <div className="stack watch-section">
          {direct.map(([label, url]) => url && <CopyField key={label} label={`${label} URL`} value={url} />)}
        </div>
      </details>
    </Dialog>
  );
}
