import * as changes from '../model/changes.js';
import { layOut, type Edit, type Placed } from '../model/edit.js';
import { redo, undo } from '../model/history.js';
import { change, currentEdit, edits, playhead, playing, seek, selection } from './session.js';

// What the toolbar, the inspector and the keyboard all do.

export const undoChange = (): void => edits.set(undo(edits.get()));
export const redoChange = (): void => edits.set(redo(edits.get()));

export function goTo(frame: number): void {
  playing.set(false);
  seek(frame);
}

export const placeOf = (edit: Edit, id: number): Placed | undefined => layOut(edit).find(({ clip }) => clip.id === id);

/** The clip under the playhead. In a transition, that is the selected one of the two. */
export function clipAtPlayhead(): Placed | undefined {
  const under = layOut(currentEdit()).filter(({ start, end }) => start <= playhead.get() && playhead.get() < end);
  return under.find(({ clip }) => clip.id === selection.get()?.id) ?? under.at(-1);
}

export const splitAtPlayhead = (): void => change((edit) => changes.split(edit, playhead.get()));

/** Trims a clip, and shows the frame at its new edge. */
export function trim(id: number, edge: 'in' | 'out', frame: number, gesture?: unknown, from?: Edit): void {
  change((edit) => changes.trimClip(from ?? edit, id, edge, frame), gesture);
  const { start, end, fadeIn } = placeOf(currentEdit(), id)!;
  goTo(edge === 'in' ? start + fadeIn : end - 1);
}

/** The frame under the playhead becomes the first or the last of its clip. */
export function trimToPlayhead(edge: 'in' | 'out'): void {
  const placed = clipAtPlayhead();
  if (placed) trim(placed.clip.id, edge, placed.clip.in + playhead.get() - placed.start + (edge === 'out' ? 1 : 0));
}

export function moveBy(id: number, places: number): void {
  change((edit) => changes.moveClip(edit, id, edit.clips.findIndex((clip) => clip.id === id) + places));
}

export function removeSelected(): void {
  const selected = selection.get();
  if (!selected) return;
  const { kind, id } = selected;
  if (kind === 'transition') change((edit) => changes.setTransition(edit, id, undefined));
  else change((edit) => (kind === 'clip' ? changes.removeClip : changes.removeFilter)(edit, id));
  selection.set(undefined);
}
