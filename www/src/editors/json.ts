import { html, type TemplateResult } from "lit";
import { Part, element } from "../parts/part";
import { documentText, type BuildingDocument } from "../state/document";
import type { CodeEditor } from "./code-editor";

/** The model as text. The editor itself is only loaded when this is first shown. */
@element("itme-json")
export class JsonEditor extends Part {
  private editor?: CodeEditor;
  /** The document that the text stands for. While it is the session's, the text stays as it was typed. */
  private shown?: BuildingDocument;

  override render(): TemplateResult {
    return html`<section class="card">
      <div class="code"></div>
      <small class="muted">${this.texts.jsonHint}</small>
    </section>`;
  }

  override reveal(): void {
    this.editor?.showFault();
  }

  protected override firstUpdated(): void {
    void import("./code-editor").then(({ CodeEditor }) => {
      this.editor = new CodeEditor(this.querySelector(".code") as HTMLElement, (text) => {
        this.session.type(text);
        this.shown = this.session.document;
      });
      this.updated();
      this.editor.showFault();
    });
  }

  protected override updated(): void {
    const { session, editor } = this;
    if (!editor) return;
    if (this.shown !== session.document) editor.setText(documentText((this.shown = session.document)));
    editor.configure(this.texts.jsonLabel, session.readonly);
    editor.markFault(session.error && { ...session.error, message: session.say(session.error) });
  }
}
