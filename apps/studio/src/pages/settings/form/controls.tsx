import { useState, type ReactNode } from 'react';
import { useLoad } from '../../../api/index.js';
import { Button, CopyButton, Field, IconButton, Select } from '../../../ui/index.js';
import { randomKey, type Context } from '../context.js';
import type { FieldSpec } from './fields.js';

export interface ControlProps {
  label: string;
  hint?: string;
  error?: string;
  value: string;
  required: boolean;
  disabled: boolean;
  onChange: (value: string) => void;
}

export function ChoiceField({
  field,
  context,
  ...control
}: ControlProps & { field: FieldSpec & { type: 'choice' }; context: Context }): ReactNode {
  const { choices, blank } = field;
  const loaded = useLoad(async () => (typeof choices === 'function' ? choices(context) : choices), [choices]);
  const known = typeof choices === 'function' ? loaded.data : choices;
  const options = (known ?? []).map(([value, label]) => ({ value: String(value), label }));
  if (blank !== undefined) options.unshift({ value: '', label: blank });
  // A value that was set through the API stays, even if the form would not have offered it.
  if (!options.some(({ value }) => value === control.value)) {
    options.unshift({ value: control.value, label: known ? control.value || 'Choose…' : 'Loading…' });
  }
  return <Select {...control} options={options} error={control.error ?? loaded.error?.message} />;
}

/** Hidden until it is asked for, since broadcasters share their screens. */
export function SecretField({
  label,
  hint,
  error,
  generate,
  onChange,
  ...input
}: ControlProps & { generate?: boolean; placeholder?: string }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <div className="input-row">
          <input
            className="input mono"
            type={shown ? 'text' : 'password'}
            autoComplete="new-password"
            spellCheck={false}
            onChange={(event) => onChange(event.target.value)}
            {...control}
            {...input}
          />
          <IconButton
            variant="plain"
            icon="eye"
            label={`Show ${label}`}
            aria-pressed={shown}
            onClick={() => setShown(!shown)}
          />
          {generate && <CopyButton text={input.value} label={`Copy ${label}`} />}
          {generate && <Button onClick={() => onChange(randomKey())}>Generate</Button>}
        </div>
      )}
    </Field>
  );
}
