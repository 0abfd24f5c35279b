import { useState, type ReactNode } from 'react';
import { onThisServer } from '../../api/index.js';
import { Icon } from '../../ui/index.js';
import type { Asset } from './assets.js';
import { KIND_LABELS } from './labels.js';

/** A cover that was set to another host's URL is left out, as the studio asks no other host for anything. */
export function pictureOf({ kind, Status, CoverURL, URL: file }: Asset): string | undefined {
  const url = kind === 'image' && Status === 'Normal' ? file : CoverURL;
  return url?.includes('/~library/') ? onThisServer(url) : undefined;
}

/** An asset's picture, or the icon of its kind if it has none that the browser can show. */
export function Cover({ asset, children }: { asset: Asset; children?: ReactNode }): ReactNode {
  const picture = pictureOf(asset);
  const [broken, setBroken] = useState<string>();
  return (
    <div className="library-cover">
      {picture && picture !== broken ? (
        <img src={picture} alt="" loading="lazy" onError={() => setBroken(picture)} />
      ) : (
        <Icon name={KIND_LABELS[asset.kind].icon} size={32} />
      )}
      {children}
    </div>
  );
}
