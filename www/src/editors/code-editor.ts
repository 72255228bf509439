// CodeMirror, set up for JSON. Undo is the session's, so that it is the same in every tab.
import { defaultKeymap } from "@codemirror/commands";
import { json, jsonLanguage } from "@codemirror/lang-json";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Describable } from "itme/core";

type Node = ReturnType<typeof jsonLanguage.parser.parse>["topNode"];
type Range = { from: number; to: number };

const fromOutside = Annotation.define<boolean>();

/** The value at a path such as `sections.C1.b`, or the deepest part of the way there that exists. */
function follow(node: Node, path: string, text: Text): Range {
  const [, index, rest = ""] = /^\[(\d+)\](.*)$/s.exec(path) ?? [];
  if (node.name === "Array" && index !== undefined) {
    const items: Node[] = [];
    for (let item = node.firstChild; item; item = item.nextSibling) if (!"[],".includes(item.name)) items.push(item);
    const item = items[Number(index)];
    if (item) return follow(item, rest, text);
  }
  const keys = path.replace(/^\./, "");
  for (const { firstChild: name, lastChild: value, from, to } of node.getChildren("Property")) {
    const key = name ? text.sliceString(name.from + 1, name.to - 1) : "";
    if (!name || !value || !keys.startsWith(key) || !/^($|[.[])/.test(keys.slice(key.length))) continue;
    if (keys !== key) return follow(value, keys.slice(key.length), text);
    return { from, to: Math.min(to, text.lineAt(from).to) };
  }
  return { from: node.from, to: Math.min(node.to, text.lineAt(node.from).to) };
}

function locate({ params, path = "" }: Describable, text: Text): Range {
  if (typeof params?.line === "number") return text.line(Math.max(1, Math.min(text.lines, params.line)));
  const root = jsonLanguage.parser.parse(text.toString()).topNode;
  return follow(root.firstChild ?? root, path, text);
}

export class CodeEditor {
  private readonly view: EditorView;
  private readonly settings = new Compartment();
  private fault?: Range;

  constructor(parent: HTMLElement, onType: (text: string) => void) {
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((one) => one.annotation(fromOutside))) onType(state.doc.toString());
    });
    const looks = [
      lineNumbers(),
      lintGutter(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
    ];
    const extensions = [json(), looks, keymap.of(defaultKeymap), this.settings.of([]), listener];
    this.view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot, extensions });
  }

  configure(label: string, readonly: boolean): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
    this.view.dispatch({ effects: this.settings.reconfigure([attributes, EditorState.readOnly.of(readonly)]) });
  }

  setText(insert: string): void {
    const { doc, selection } = this.view.state;
    const anchor = Math.min(selection.main.anchor, this.view.state.toText(insert).length);
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert },
      selection: { anchor },
      annotations: fromOutside.of(true),
    });
  }

  markFault(error?: Describable): void {
    this.fault = error && locate(error, this.view.state.doc);
    const marks = this.fault
      ? [{ from: this.fault.from, to: this.fault.to, severity: "error" as const, message: error?.message ?? "" }]
      : [];
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  showFault(): void {
    if (this.fault) this.view.dispatch({ effects: EditorView.scrollIntoView(this.fault.from, { y: "center" }) });
  }
}
