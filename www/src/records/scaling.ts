import { scalingFigures, type Hazard, type ScaledSet } from "itme/core";
import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Task } from "../engine/task";
import { checkbox } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { asCondition, badged, taskResult } from "../parts/remarks";

/** The building's records scaled to one earthquake, against the code's rules. */
@element("itme-scaling")
export class ScalingView extends Part {
  @property({ attribute: false }) hazard?: Hazard;
  @state() private pairs = false;
  private readonly figures = remembered(scalingFigures);
  private readonly task = new Task(this, "scale", () => {
    const { model, records } = this.session;
    return records?.length ? [model, { records, hazard: this.hazard, pairs: this.pairs }] : undefined;
  });

  override render(): TemplateResult {
    const { session, texts } = this;
    const result = (scaled: ScaledSet): TemplateResult =>
      html`<section class="card">
          ${badged(
            session,
            scaled.conditions.map((one) => asCondition(session, one)),
          )}
        </section>
        <div class="pair">${figureCards(session, this.figures(scaled, session.language))}</div>`;
    return html`<div class="stack">
      ${checkbox(texts.inPairs, this.pairs, (pairs) => (this.pairs = pairs))} ${taskResult(session, this.task, result)}
    </div>`;
  }
}
