import { useEffect } from 'react';
import * as commands from './state/commands.js';
import { currentEdit, playhead, selection, togglePlay } from './state/session.js';

export const SHORTCUTS = {
  'Space or K': 'Play or pause',
  '← →': 'A frame. Shift: a second',
  'Home, End': 'The first or last frame',
  S: 'Split at the playhead',
  'I, O': 'Trim to the playhead',
  'Alt ← →': 'Move a clip or filter',
  Delete: 'Remove the selection',
  'Ctrl Z': 'Undo. Shift: redo',
};

/** The frames that an arrow key asks for, or 0 for any other key. */
export function arrowStep({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): number {
  const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[key] ?? 0;
  return direction * (shiftKey ? Math.round(currentEdit().rate) : 1);
}

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const target = event.target as HTMLElement;
  const key = event.key.toLowerCase();
  if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return undefined;
  if (target.matches('input[type=text], input[type=number]')) return undefined;
  if (event.ctrlKey || event.metaKey) {
    return { z: event.shiftKey ? commands.redoChange : commands.undoChange, y: commands.redoChange }[key];
  }
  if (target.closest('input, select')) return undefined;
  if (key === ' ' && target.closest('button:not(.edit-block), a, summary')) return undefined;
  if (/^arrow(left|right)$/.test(key) || (arrowStep(event) && target.role === 'slider')) {
    return () => commands.goTo(playhead.get() + arrowStep(event));
  }
  return {
    ' ': togglePlay,
    k: togglePlay,
    home: () => commands.goTo(0),
    end: () => commands.goTo(Infinity),
    s: commands.splitAtPlayhead,
    i: () => commands.trimToPlayhead('in'),
    o: () => commands.trimToPlayhead('out'),
    delete: commands.removeSelected,
    backspace: commands.removeSelected,
    escape: () => selection.set(undefined),
  }[key];
}

export function useShortcuts(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const command = commandFor(event);
      if (command) event.preventDefault();
      command?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
