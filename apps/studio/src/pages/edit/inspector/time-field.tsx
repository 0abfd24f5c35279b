import { useState, type ReactNode } from 'react';
import { TextField } from '../../../ui/index.js';
import { formatTimecode, parseTimecode } from '../model/timecode.js';
import { arrowStep } from '../shortcuts.js';

interface TimeFieldProps {
  label: string;
  hint?: string;
  frame: number;
  rate: number;
  onChange: (frame: number) => void;
}

/** Takes a timecode or seconds, on Enter or on leaving it. Up and down step by a frame. */
export function TimeField({ label, hint, frame, rate, onChange }: TimeFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [refused, setRefused] = useState(false);
  const commit = (step = 0): void => {
    const value = typed === undefined ? frame : parseTimecode(typed, rate);
    setRefused(value === undefined);
    if (value === undefined) return;
    setTyped(undefined);
    if (value + step !== frame) onChange(value + step);
  };
  return (
    <TextField
      mono
      type="text"
      label={label}
      hint={hint}
      error={refused ? 'Type seconds, as 2.5, or a timecode, as 00:00:02:15.' : undefined}
      value={typed ?? formatTimecode(frame, rate)}
      onChange={setTyped}
      onBlur={() => commit()}
      onKeyDown={(event) => {
        if (!['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) return;
        event.preventDefault();
        commit(arrowStep(event));
      }}
    />
  );
}
