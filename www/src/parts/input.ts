import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Light, element } from "./part";

let count = 0;

/** A labelled line of text. What is refused stays in the box, with the reason under it. */
@element("itme-input")
export class Input extends Light {
  @property() label = "";
  @property() value = "";
  @property() hint = "";
  /** What the core has against the value. */
  @property() fault = "";
  @property({ type: Boolean }) numeric = false;
  /** Takes what was typed, and returns a complaint if it cannot be used. */
  @property({ attribute: false }) accept: (text: string) => string | void = () => undefined;
  @state() private complaint = "";
  private readonly name = `itme-input-${count++}`;

  protected override willUpdate(changes: PropertyValues): void {
    if (!changes.has("value") && !changes.has("label")) return;
    // Refused text must not outlive the value that it was typed over.
    const box = this.querySelector("input");
    if (box && this.complaint) box.value = this.value;
    this.complaint = "";
  }

  override render(): TemplateResult {
    const fault = this.complaint || this.fault;
    const help = fault || this.hint;
    return html`<label for=${this.name}>${this.label}</label>
      <input
        id=${this.name}
        type="text"
        inputmode=${this.numeric ? "decimal" : "text"}
        autocomplete="off"
        spellcheck="false"
        aria-invalid=${fault ? "true" : "false"}
        aria-describedby=${help ? `${this.name}-help` : nothing}
        .value=${this.value}
        @change=${(event: Event) => (this.complaint = this.accept((event.target as HTMLInputElement).value) ?? "")}
      />
      ${help ? html`<small id="${this.name}-help" class=${fault ? "fault" : "muted"}>${help}</small>` : nothing}`;
  }
}
