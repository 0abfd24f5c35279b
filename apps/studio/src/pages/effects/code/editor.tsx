import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { shader } from '@codemirror/legacy-modes/mode/clike';
import { json } from '@codemirror/legacy-modes/mode/javascript';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';

const LOOK = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.6' },
    '.cm-content': { caretColor: 'var(--text) !important', padding: '8px 0' },
    '.cm-gutters': { border: '0', background: 'var(--surface-sunken)', color: 'var(--text-muted)', padding: '0 6px' },
    '.cm-faulty': { background: 'var(--danger-soft)', boxShadow: 'inset 2px 0 var(--danger)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
      { tag: [tags.keyword, tags.meta], color: 'var(--danger)' },
      { tag: [tags.typeName, tags.propertyName], color: 'var(--accent-text)' },
      { tag: [tags.number, tags.atom, tags.bool], color: 'var(--warning)' },
      { tag: [tags.string, tags.standard(tags.variableName)], color: 'var(--success)' },
    ]),
  ),
];

const markLine = StateEffect.define<number | undefined>();
const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each): each is StateEffect<number | undefined> => each.is(markLine));
    if (!effect) return marks.map(changes);
    if (!effect.value || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'cm-faulty' }).range(newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Left to type over a selection itself, Chromium carries its colour on in an inline style, which the policy refuses. */
const typeOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

export interface EditorHandle {
  goToLine: (line: number) => void;
}

interface Props {
  /** It is read once. Another file takes another `key`. */
  text: string;
  name: string;
  faulty: number | undefined;
  onChange: (text: string) => void;
  ref: Ref<EditorHandle>;
}

export default function Editor({ text, name, faulty, onChange, ref }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const changed = useEffectEvent(onChange);

  useEffect(() => {
    // In a shadow root CodeMirror adopts a style sheet. Elsewhere it adds a <style>, which the page's policy refuses.
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' });
    const extensions = [
      LOOK,
      faultyLine,
      typeOver,
      lineNumbers(),
      history(),
      bracketMatching(),
      indentOnInput(),
      // Tab is left to move the focus.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      StreamLanguage.define(name.endsWith('.json') ? json : shader),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': name, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
    ];
    view.current = new EditorView({ root, parent: root, state: EditorState.create({ doc: text, extensions }) });
    return () => view.current!.destroy();
  }, []);
  useEffect(() => view.current!.dispatch({ effects: markLine.of(faulty) }), [faulty]);

  useImperativeHandle(ref, () => ({
    goToLine(line) {
      const { doc } = view.current!.state;
      view.current!.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).to }, scrollIntoView: true });
      view.current!.focus();
    },
  }));
  return <div ref={host} className="effects-editor" />;
}
