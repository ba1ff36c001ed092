import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export interface Mark {
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--vp-c-text-2)", fontStyle: "italic" },
  { tag: tags.propertyName, color: "var(--vp-c-brand-1)" },
  { tag: tags.string, color: "var(--vp-c-green-1)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px", backgroundColor: "var(--vp-c-bg)" },
  "&.cm-focused": { outline: "2px solid var(--vp-c-brand-1)" },
  ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--vp-c-text-1)" },
  ".cm-gutters": { backgroundColor: "var(--vp-c-bg-soft)", color: "var(--vp-c-text-2)", border: "none" },
  ".cm-activeLineGutter": { backgroundColor: "var(--vp-c-default-soft)" },
  ".cm-tooltip": { backgroundColor: "var(--vp-c-bg-elv)", maxWidth: "min(36rem, 90vw)" },
});

/** From the mark's place to the end of the value there. */
function rangeOf(doc: Text, { line, column }: Mark): { from: number; to: number } {
  const { from: start, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  const offset = Math.min(Math.max(column - 1, 0), text.length);
  const value = /^.?[^\s,:}\]]*/.exec(text.slice(offset))![0];
  return { from: start + offset, to: start + offset + value.length };
}

/** A YAML editor. Tab leaves it, as it does any other field. */
export function createEditor(parent: HTMLElement, onEdit: (text: string) => void) {
  const extensions = [
    lineNumbers(),
    highlightActiveLineGutter(),
    lintGutter(),
    history(),
    yaml(),
    bracketMatching(),
    syntaxHighlighting(colours),
    theme,
    EditorView.lineWrapping,
    // Mod-Enter runs the study, and a dropped file is opened: neither is for the text.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    EditorView.contentAttributes.of({ "aria-label": "Study file" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  const view = new EditorView({ parent, extensions });

  return {
    /** Another study starts a new history, so that undo cannot bring one study's text into another. */
    show(text: string, isAnother = false): void {
      if (isAnother || text !== view.state.doc.toString())
        view.setState(EditorState.create({ doc: text, extensions }));
    },
    mark(marks: readonly Mark[]): void {
      const diagnostics = marks.map((mark): Diagnostic => ({
        ...rangeOf(view.state.doc, mark),
        severity: "error",
        message: mark.message,
      }));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    goTo(mark: Mark): void {
      view.dispatch({ selection: { anchor: rangeOf(view.state.doc, mark).from }, scrollIntoView: true });
      view.focus();
    },
    destroy: (): void => view.destroy(),
  };
}
