import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './buttons.js';
import { Field, type Labelled } from './fields.js';
import { toast } from './toast.js';

export async function copyText(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  // A page on plain HTTP has no clipboard object, but may still answer a copy command.
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const done = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  if (!done) throw new Error('The browser would not copy it. Select the text, and copy it yourself.');
}

/** With no children it is an icon, which `label` names. */
export function CopyButton({
  text,
  label = 'Copy',
  ...rest
}: ButtonProps & { text: string; label?: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  const icon = copied ? 'check' : (rest.icon ?? 'copy');
  const onClick = (): void => void copyText(text).then(() => setCopied(true), toast.error);
  return (
    <>
      {rest.children ? (
        <Button {...rest} {...{ icon, onClick }} />
      ) : (
        <IconButton variant="plain" {...rest} {...{ icon, label, onClick }} />
      )}
      <span className="visually-hidden" role="status">
        {copied && 'Copied'}
      </span>
    </>
  );
}

/** A value to take elsewhere. A `secret` one is hidden until it is asked for, since broadcasters share their screens. */
export function CopyField({ value, secret, ...labels }: Labelled & { value: string; secret?: boolean }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <Field {...labels}>
      {(control) => (
        <div className="input-row">
          <input
            className="input mono"
            type={secret && !shown ? 'password' : 'text'}
            readOnly
            autoComplete="off"
            value={value}
            onFocus={(event) => event.target.select()}
            {...control}
          />
          {secret && (
            <IconButton
              variant="plain"
              icon="eye"
              label={`Show ${labels.label}`}
              aria-pressed={shown}
              onClick={() => setShown(!shown)}
            />
          )}
          <CopyButton text={value} label={`Copy ${labels.label}`} />
        </div>
      )}
    </Field>
  );
}
