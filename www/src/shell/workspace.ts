import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { cache } from "lit/directives/cache.js";
import { analysisEditor } from "../editors/analysis";
import "../editors/json";
import "../editors/plan";
import "../editors/sections";
import "../editors/site";
import { loadWholeCore } from "../engine/engine";
import { button } from "../parts/controls";
import type { Input } from "../parts/input";
import { Part, element } from "../parts/part";
import { withWholeCore } from "../parts/whole-core";
import "../records/records";
import "../results/compare";
import "../results/forces";
import "../results/results";
import { variantChoice } from "../results/variants";
import "../results/verdict";

export const VIEWS = [
  "results",
  "building",
  "sections",
  "site",
  "analysis",
  "forces",
  "compare",
  "variants",
  "records",
  "json",
] as const;
export type View = (typeof VIEWS)[number];

const VIEW_OF_KEY: Record<string, View> = {
  grid: "building",
  storeys: "building",
  columns: "building",
  beams: "building",
  walls: "building",
  braces: "building",
  infills: "building",
  bays: "building",
  overhangs: "building",
  point_loads: "building",
  variants: "variants",
  materials: "sections",
  sections: "sections",
  hinges: "sections",
  site: "site",
  use: "site",
  knowledge: "site",
  modelling: "analysis",
  choices: "analysis",
  design: "forces",
};

/** The tabs of one building, under its verdict. */
@element("itme-workspace")
export class Workspace extends Part {
  @property() view: View = "results";
  /** Whether the results are cut down to the building, the curve and the storeys. */
  @property({ type: Boolean }) brief = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener("keydown", this.onKey);
  }

  show(view: View): void {
    this.view = view;
  }

  override render(): TemplateResult {
    const { session, texts, view } = this;
    const tab = (one: View): TemplateResult =>
      html`<button
        type="button"
        role="tab"
        aria-selected=${one === view}
        tabindex=${one === view ? 0 : -1}
        @click=${() => (this.view = one)}
      >
        ${texts[one]}
      </button>`;
    const history = html`${button(texts.undo, () => session.undo(), { icon: "undo", style: "quiet icon-only", disabled: !session.canUndo })}
    ${button(texts.redo, () => session.redo(), { icon: "redo", style: "quiet icon-only", disabled: !session.canRedo })}`;
    return html`<div class="tabs">
        <div role="tablist" aria-label=${texts.views} @keydown=${this.onTabKey}>${VIEWS.map(tab)}</div>
        ${variantChoice(session)} ${session.readonly ? nothing : html`<div class="history">${history}</div>`}
      </div>
      <div class="page stack" role="tabpanel" aria-label=${texts[view]}>
        <itme-verdict
          class="card"
          ?hidden=${["forces", "compare", "variants", "records"].includes(view) && session.document.draft === undefined}
          ?brief=${view !== "results"}
          .session=${session}
          @show-fault=${this.showFault}
          @show-results=${() => (this.view = "results")}
        ></itme-verdict>
        ${cache(this.renderView())}
        <small class="muted">${texts.disclaimer}</small>
      </div>`;
  }

  private renderView(): TemplateResult {
    const { session } = this;
    switch (this.view) {
      case "results":
        return html`<itme-results ?brief=${this.brief} .session=${session}></itme-results>`;
      case "building":
        return html`<itme-plan .session=${session}></itme-plan>`;
      case "sections":
        return html`${withWholeCore(this.texts, () => html`<itme-sections .session=${session}></itme-sections>`)}`;
      case "site":
        return html`${withWholeCore(this.texts, () => html`<itme-site .session=${session}></itme-site>`)}`;
      case "analysis":
        return analysisEditor(session);
      case "forces":
        return html`<itme-forces .session=${session} @show-site=${() => (this.view = "site")}></itme-forces>`;
      case "compare":
        return html`<itme-compare .session=${session}></itme-compare>`;
      case "variants":
        return html`<itme-variants .session=${session} @show-plan=${() => (this.view = "building")}></itme-variants>`;
      case "records":
        return html`<itme-records .session=${session}></itme-records>`;
      case "json":
        return html`<itme-json .session=${session}></itme-json>`;
    }
  }

  private readonly showFault = async (): Promise<void> => {
    const path = this.session.error?.path ?? "";
    this.view =
      this.session.document.draft === undefined ? (VIEW_OF_KEY[path.split(/[.[]/)[0] ?? ""] ?? "json") : "json";
    await Promise.allSettled([loadWholeCore(), this.updateComplete]);
    await new Promise(requestAnimationFrame);
    this.querySelector<Part>("itme-plan, itme-sections, itme-json")?.reveal?.(path);
    requestAnimationFrame(() => this.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
  };

  private readonly onTabKey = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (VIEWS.indexOf(this.view) + step + VIEWS.length) % VIEWS.length;
    this.view = VIEWS[next] ?? this.view;
    this.querySelectorAll<HTMLElement>("[role=tab]")[next]?.focus();
  };

  /** In a box with text that is not committed yet, the keys undo the typing as usual. */
  readonly onKey = (event: KeyboardEvent): void => {
    const [key, target] = [event.key.toLowerCase(), event.composedPath()[0]];
    const typing =
      target instanceof HTMLInputElement &&
      target.type === "text" &&
      target.value !== target.closest<Input>("itme-input")?.value;
    if (!(event.ctrlKey || event.metaKey) || typing || event.defaultPrevented || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.session.redo();
    else this.session.undo();
  };
}
