import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";

/** In the page's own colours, so it follows the theme. */
const LOOK = [
  EditorView.theme({
    "&": { height: "100%", borderRadius: "8px", overflow: "hidden", border: "1px solid var(--line)" },
    ".cm-content": { caretColor: "var(--ink)" },
    ".cm-cursor": { borderLeftColor: "var(--ink)" },
    ".cm-gutters, .cm-tooltip, .cm-panels": { background: "var(--raised)", color: "var(--muted)", border: "none" },
    ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
    ".cm-selectionBackground": { background: "var(--line) !important" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--muted)" },
      { tag: tags.keyword, color: "var(--predicted)" },
      { tag: [tags.number, tags.string], color: "var(--desired)" },
      { tag: tags.function(tags.propertyName), color: "var(--left)" },
    ]),
  ),
];

export function createCodeView(
  parent: HTMLElement,
  doc: string,
  onEdit: (code: string) => void,
  onRun: () => void,
): EditorView {
  const run = () => {
    onRun();
    return true;
  };
  const extensions = [
    keymap.of([{ key: "Mod-Enter", run }]),
    basicSetup,
    javascript(),
    EditorView.lineWrapping,
    LOOK,
    EditorView.contentAttributes.of({ "aria-label": "Your planner's code", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  return new EditorView({ parent, doc, extensions });
}

/** It can be undone, like any edit. */
export const replaceCode = (view: EditorView, insert: string): void =>
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });

/** Underlines the line that a message names. */
export function markFault(view: EditorView, message: string | null): void {
  const number = Number(/^Your planner, line (\d+)/.exec(message ?? "")?.[1]);
  const line = number <= view.state.doc.lines ? view.state.doc.line(number) : null;
  view.dispatch(
    setDiagnostics(view.state, line && message ? [{ from: line.from, to: line.to, severity: "error", message }] : []),
  );
}
