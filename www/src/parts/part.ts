import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import type { Session } from "../state/session";
import type { Texts } from "../texts";

/** Registers an element, unless a second copy of the script has already. */
export const element =
  (name: string) =>
  (definition: CustomElementConstructor): void => {
    if (!customElements.get(name)) customElements.define(name, definition);
  };

/** An element that renders into its parent's tree, where the one style sheet reaches it. */
export class Light extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A piece of the page that shows a session, and is drawn again whenever that changes. */
export class Part extends Light {
  @property({ attribute: false }) session!: Session;
  protected readonly follows: string[] = ["change"];
  private readonly refresh = (): void => this.requestUpdate();

  protected get texts(): Texts {
    return this.session.texts;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const kind of this.follows) this.session.removeEventListener(kind, this.refresh);
  }

  protected override update(changes: PropertyValues): void {
    if (this.isConnected) for (const kind of this.follows) this.session.addEventListener(kind, this.refresh);
    super.update(changes);
  }

  /** Turns to the storey or section that an error's path lies in. */
  reveal?(path: string): void;

  protected emit(name: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }
}

/** Wraps a function so that it only runs again when an argument is another object. */
export function remembered<Args extends unknown[], Value>(compute: (...args: Args) => Value): (...args: Args) => Value {
  let last: { args: Args; value: Value } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => arg === args[index])) last = { args, value: compute(...args) };
    return last.value;
  };
}
