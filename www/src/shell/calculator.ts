import type { Language, Model } from "itme/core";
import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { element } from "../parts/part";
import { readDocument } from "../state/document";
import { pickLanguage } from "../texts";
import { EXAMPLES, example } from "./examples";
import { Root } from "./root";
import { VIEWS } from "./workspace";

/**
 * İtme inside another page. It saves no building.
 * Fires "itme-result" with `{model, assessment}` after every run, or "itme-error" with `{code, path, params, message}`.
 */
@element("itme-calculator")
export class Calculator extends Root {
  /** The address of a model file. Without it, a `<script type="application/json">` inside the element is read. */
  @property() src?: string;
  /** The tab that it opens on. "pushover" is the results, cut down to the building, the curve and the storeys. */
  @property() view = "pushover";
  @property() override lang = "";
  @property() theme?: string;
  @property({ type: Boolean }) readonly = false;
  @state() private failedSource?: string;
  private given?: string;
  private loads = 0;

  constructor() {
    super();
    this.session.addEventListener("settled", () => {
      const { error, analysis, model } = this.session;
      this.fire(error ? "itme-error" : "itme-result", error ?? { model, assessment: analysis?.assessment });
    });
  }

  /** The model on screen, with the reader's edits. Setting it opens another. */
  get model(): Model {
    return structuredClone(this.session.document.model);
  }

  set model(model: Model) {
    this.given = JSON.stringify(model);
    if (this.core === "ready") void this.start();
  }

  protected get language(): Language {
    return pickLanguage([this.lang, this.closest("[lang]")?.getAttribute("lang"), ...navigator.languages]);
  }

  protected get chosenTheme(): string | undefined {
    return this.theme;
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has("readonly")) this.session.configure({ readonly: this.readonly });
    if (changes.has("src") && this.core === "ready") {
      this.given = undefined;
      void this.start();
    }
  }

  protected async start(): Promise<void> {
    const [load, { src }] = [++this.loads, this];
    const file = this.given ?? (src ? await fetchFile(src) : await this.inlineModel());
    if (load !== this.loads) return;
    this.failedSource = file === undefined ? src : undefined;
    if (file !== undefined) return this.session.open(readDocument(file));
    this.fire("itme-error", {
      code: "source_failed",
      path: "src",
      params: { src },
      message: this.session.texts.sourceFailed(src ?? ""),
    });
  }

  protected renderReady(): TemplateResult {
    if (this.failedSource)
      return html`<p class="waiting" role="alert">${this.session.texts.sourceFailed(this.failedSource)}</p>`;
    const view = VIEWS.find((one) => one === this.view) ?? "results";
    return html`<itme-workspace
      class="embedded"
      .session=${this.session}
      .view=${view}
      ?brief=${this.view === "pushover"}
    ></itme-workspace>`;
  }

  private async inlineModel(): Promise<string> {
    if (document.readyState === "loading")
      await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
    return (
      this.querySelector("script[type='application/json']")?.textContent ??
      JSON.stringify(example(EXAMPLES.modern, this.session.texts).model)
    );
  }

  private fire(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail: structuredClone(detail), bubbles: true, composed: true }));
  }
}

async function fetchFile(address: string): Promise<Uint8Array | undefined> {
  try {
    const response = await fetch(address);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}
