import type { ReactNode } from 'react';
import { Button, IconButton, Switch, TextArea, TextField } from '../../../ui/index.js';
import type { Context } from '../context.js';
import { ChoiceField, SecretField } from './controls.js';
import { toDraft } from './draft.js';
import { entriesOf, isShown, type Draft, type Fields, type FieldSpec } from './fields.js';
import type { Refusal } from './refusal.js';

/** What every field of a form is told. */
interface Shared {
  context: Context;
  editing: boolean;
  refusal?: Refusal;
}

interface GridProps extends Shared {
  fields: Fields;
  draft: Draft;
  onChange: (draft: Draft) => void;
  prefix?: string;
}

export function FieldGrid({ fields, draft, onChange, prefix = '', ...shared }: GridProps): ReactNode {
  const shown = entriesOf(fields).filter(([, field]) => isShown(field, draft));
  return (
    <div className="settings-fields">
      {shown.map(([name, field]) => (
        <div key={name} className={field.wide && 'settings-wide'}>
          <Control
            {...shared}
            field={field}
            path={prefix + name}
            entry={draft[name]}
            onChange={(entry) => onChange({ ...draft, [name]: entry })}
          />
        </div>
      ))}
    </div>
  );
}

interface ControlProps<Spec = FieldSpec> extends Shared {
  field: Spec;
  path: string;
  entry: unknown;
  onChange: (entry: unknown) => void;
}

function Note({ hint, error }: { hint?: string; error?: string }): ReactNode {
  if (!error) return hint && <p className="field-note">{hint}</p>;
  return (
    <p className="field-note field-error" role="alert">
      {error}
    </p>
  );
}

function Control(props: ControlProps): ReactNode {
  const { field, path, entry, onChange, ...shared } = props;
  const { label, hint, blank } = field;
  const error = shared.refusal?.path === path ? shared.refusal.message : undefined;
  const disabled = shared.editing && !!(field.key ?? field.fixed);
  const control = { label, hint, error, disabled, onChange, value: entry as string, required: blank === undefined };
  switch (field.type) {
    case 'text':
      return <TextField {...control} placeholder={blank} spellCheck={false} autoCapitalize="none" autoComplete="off" />;
    case 'number':
      return <TextField {...control} placeholder={blank} inputMode="decimal" autoComplete="off" />;
    case 'time':
      return <TextField {...control} type="datetime-local" step={1} max="9999-12-31T00:00" hint={hint ?? blank} />;
    case 'lines':
      return <TextArea {...control} placeholder={blank} mono rows={3} />;
    case 'secret':
      return <SecretField {...control} placeholder={blank} generate={field.generate} />;
    case 'choice':
      return <ChoiceField {...control} field={field} context={shared.context} />;
    case 'toggle':
      return (
        <div className="field">
          <Switch label={label} checked={!!entry} onChange={onChange} />
          <Note {...{ hint, error }} />
        </div>
      );
    case 'group':
      return (
        <div className="settings-group" role="group" aria-label={label}>
          {blank !== undefined && (
            <Switch
              label={label}
              checked={!!entry}
              onChange={(on) => onChange(on ? toDraft(field.fields) : undefined)}
            />
          )}
          {!!entry && (
            <FieldGrid
              {...shared}
              fields={field.fields}
              draft={entry as Draft}
              prefix={`${path}.`}
              onChange={onChange}
            />
          )}
          <Note {...{ hint, error }} />
        </div>
      );
    case 'list':
      return (
        <fieldset className="settings-group">
          <legend>{label}</legend>
          <Items {...props} field={field} />
          <Note {...{ hint, error }} />
        </fieldset>
      );
  }
}

function Items({ field, path, entry, onChange, ...shared }: ControlProps<FieldSpec & { type: 'list' }>): ReactNode {
  const items = entry as Draft[];
  return (
    <>
      {items.map((item, i) => (
        <div key={i} className="settings-item" role="group" aria-label={`${field.noun} ${i + 1}`}>
          <FieldGrid
            {...shared}
            fields={field.fields}
            draft={item}
            prefix={`${path}.${i + 1}.`}
            onChange={(changed) => onChange(items.map((each) => (each === item ? changed : each)))}
          />
          <IconButton
            small
            icon="close"
            label={`Remove ${field.noun} ${i + 1}`}
            disabled={items.length === 1 && field.blank === undefined}
            onClick={() => onChange(items.filter((each) => each !== item))}
          />
        </div>
      ))}
      <div>
        <Button small icon="plus" onClick={() => onChange([...items, toDraft(field.fields)])}>
          Add {field.noun}
        </Button>
      </div>
    </>
  );
}
