import { targetFigures, type Case, type HazardResult, type SiteClass, type TargetsOptions } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Analysis } from "../engine/jobs";
import { Task } from "../engine/task";
import { asOptions, select } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { taskResult } from "../parts/remarks";

type Behaviour = "A" | "B" | "C";
/** m/s² */
const GRAVITY = 9.81;
const SITE_CLASSES: SiteClass[] = ["A", "B", "C", "D", "E"];

/** The demands of all methods on one push's curve and spectrum. */
@element("itme-demand-methods")
export class DemandMethods extends Part {
  @property({ attribute: false }) analysis!: Analysis;
  @property({ attribute: false }) hazard!: HazardResult;
  @property({ attribute: false }) push!: Case;
  @state() private open = false;
  @state() private behaviour: Behaviour = "B";
  @state() private chosenClass?: SiteClass;
  private readonly figures = remembered(targetFigures);
  private readonly task = new Task(this, "targets", () => (this.open ? this.options() : undefined));

  private get siteClass(): SiteClass {
    const { fema356, soil } = this.analysis.model.site ?? {};
    return this.chosenClass ?? fema356?.soil ?? SITE_CLASSES.find((one) => `Z${one}` === soil) ?? "D";
  }

  private options(): TargetsOptions | undefined {
    const [{ model, assessment }, { spectrum, hazard }, { curve, demand }] = [this.analysis, this.hazard, this.push];
    if (!demand) return undefined;
    const earthquake =
      "SDS" in spectrum
        ? { SDS: spectrum.SDS, SD1: spectrum.SD1 }
        : "SXS" in spectrum
          ? { SXS: spectrum.SXS, SX1: spectrum.SX1, damping: model.site?.fema356?.damping }
          : { ...model.site?.dbybhy2007, level: hazard };
    const [{ period, participation, effective_mass }, { weight }] = [demand, assessment];
    return {
      hazard: { ...earthquake, behaviour: this.behaviour, site_class: this.siteClass },
      capacity: { curve, period, weight, participation, mass_ratio: Math.min(1, (GRAVITY * effective_mass) / weight) },
    };
  }

  override render(): TemplateResult {
    const onToggle = (event: Event): void => void (this.open = (event.target as HTMLDetailsElement).open);
    return html`<details class="card" @toggle=${onToggle}>
      <summary>${this.texts.demandMethods}</summary>
      ${this.open ? this.renderMethods() : nothing}
    </details>`;
  }

  private renderMethods(): TemplateResult {
    const { session, texts } = this;
    return html`<div class="stack">
      <div class="fields">
        ${select(texts.behaviourType, asOptions<Behaviour>(["A", "B", "C"]), this.behaviour, (one) => (this.behaviour = one))}
        ${select(texts.siteClass, asOptions(SITE_CLASSES), this.siteClass, (one) => (this.chosenClass = one))}
      </div>
      ${taskResult(session, this.task, (comparison) => {
        const figures = this.figures(comparison, session.language);
        return html`${figureCards(session, figures.slice(0, 1))}
          <div class="pair">${figureCards(session, figures.slice(1))}</div>`;
      })}
    </div>`;
  }
}
