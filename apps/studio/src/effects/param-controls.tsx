import type { Effect } from '@eddycast/gecf';
import { useState, type ReactNode } from 'react';
import { Slider, Switch, TextField } from '../ui/index.js';
import { controlsOf, fromHex, stepFor, toHex, type Control, type Values } from './params.js';
import './param-controls.css';

interface Props {
  effect: Effect;
  values: Values;
  onChange: (values: Values) => void;
}

/** A control for each of an effect's `params`. None of them can give a value that the renderer would refuse. */
export function ParamControls({ effect, values, onChange }: Props): ReactNode {
  const controls = controlsOf(effect);
  if (controls.length === 0) return <p className="muted small">{effect.name} has nothing to adjust.</p>;
  return (
    <div className="params">
      {controls.map((control) => (
        <ParamControl
          key={control.key}
          control={control}
          value={Object.hasOwn(values, control.key) ? values[control.key]! : control.param.value}
          onChange={(value) => onChange({ ...values, [control.key]: value })}
        />
      ))}
    </div>
  );
}

function ParamControl(props: {
  control: Control;
  value: readonly number[];
  onChange: (value: number[]) => void;
}): ReactNode {
  const { control, value, onChange } = props;
  const { label, kind, integer, param } = control;
  const number = (
    index: number,
    name: string,
    { min, max } = { min: param.min?.[index], max: param.max?.[index] },
  ): ReactNode => (
    <NumberControl
      key={index}
      label={name}
      value={value[index]!}
      onChange={(next) => onChange(value.with(index, next))}
      {...{ min, max, integer }}
    />
  );

  if (kind === 'switch') return <Switch label={label} checked={value[0] === 1} onChange={(on) => onChange([+on])} />;
  if (kind === 'colour') {
    const pick = (hex: string): void => onChange([...fromHex(hex), ...value.slice(3)]);
    return (
      <>
        <TextField type="color" label={label} value={toHex(value)} onChange={pick} />
        {value.length === 4 && number(3, `${label} opacity`, { min: 0, max: 1 })}
      </>
    );
  }
  if (value.length === 1) return number(0, label);
  return value.map((_, index) => number(index, `${label} ${value.length > 4 ? index + 1 : 'xyzw'[index]}`));
}

interface NumberProps {
  label: string;
  value: number;
  min: number | undefined;
  max: number | undefined;
  integer: boolean;
  onChange: (value: number) => void;
}

/** The range of a 32-bit integer, which is also as far as anyone would type a float. */
const LIMIT = 2 ** 31 - 1;

/** A slider between two bounds, and without them a box. */
function NumberControl({ label, value, min, max, integer, onChange }: NumberProps): ReactNode {
  // What is half typed, such as "-", is no number yet.
  const [typed, setTyped] = useState<string>();
  const set = (next: number): void =>
    onChange(Math.min(max ?? LIMIT, Math.max(min ?? -LIMIT, integer ? Math.round(next) : next)));

  if (min !== undefined && max !== undefined) {
    const step = integer ? 1 : stepFor(min, max);
    const decimals = Math.max(0, -Math.round(Math.log10(step)));
    return <Slider {...{ label, value, min, max, step }} format={(shown) => shown.toFixed(decimals)} onChange={set} />;
  }
  return (
    <TextField
      type="number"
      step={integer ? 1 : 'any'}
      {...{ label, min, max }}
      value={typed ?? String(value)}
      onBlur={() => setTyped(undefined)}
      onChange={(text) => {
        setTyped(text);
        if (text !== '') set(Number(text));
      }}
    />
  );
}
