import type { Language, Theme } from "itme/core";
import { LitElement, html, unsafeCSS, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { loadCore } from "../engine/engine";
import { Session } from "../state/session";
import base from "../styles/base.css?inline";
import controls from "../styles/controls.css?inline";
import editors from "../styles/editors.css?inline";
import layout from "../styles/layout.css?inline";
import results from "../styles/results.css?inline";
import "./workspace";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** What the app and the embedded calculator share: a session, the loading of the core, and the style sheet. */
export abstract class Root extends LitElement {
  static override styles = [base, controls, results, editors, layout].map((sheet) => unsafeCSS(sheet));

  protected readonly session = new Session();
  @state() protected core: "loading" | "ready" | "loadFailed" = "loading";
  private readonly refresh = (): void => this.requestUpdate();

  constructor() {
    super();
    this.session.addEventListener("change", this.refresh);
  }

  protected abstract get language(): Language;
  /** Anything but "light" and "dark" follows the device. */
  protected abstract get chosenTheme(): string | undefined;
  protected abstract renderReady(): TemplateResult;
  /** Opens the first building, once the core has loaded. */
  protected abstract start(): Promise<void>;

  override connectedCallback(): void {
    super.connectedCallback();
    prefersDark.addEventListener("change", this.refresh);
    if (this.core === "ready" && this.session.stale) void this.session.run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    prefersDark.removeEventListener("change", this.refresh);
    this.session.cancel();
  }

  protected override firstUpdated(): void {
    loadCore()
      .then(() => this.start())
      .then(
        () => (this.core = "ready"),
        () => (this.core = "loadFailed"),
      );
  }

  protected override willUpdate(): void {
    const { language, chosenTheme, session } = this;
    const theme: Theme = chosenTheme === "dark" || (chosenTheme !== "light" && prefersDark.matches) ? "dark" : "light";
    if (language !== session.language || theme !== session.theme) session.configure({ language, theme });
  }

  override render(): TemplateResult {
    const { session, core } = this;
    return html`<div class="root ${session.theme}" lang=${session.language}>
      ${core === "ready" ? this.renderReady() : html`<p class="waiting" role="status">${session.texts[core]}</p>`}
    </div>`;
  }
}
