import { demandFigures, type Direction, type Figure, type Hazard, type Language, type RecordStudy } from "itme/core";
import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Task } from "../engine/task";
import { checkbox, segments } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { openNotes, taskResult } from "../parts/remarks";
import { directionOption } from "../results/push";

/** The roof's demand under each record, and the fragility curves. */
@element("itme-record-demand")
export class RecordDemandView extends Part {
  @property({ attribute: false }) hazard?: Hazard;
  @state() private direction: Direction = "+x";
  @state() private strengthened = false;
  private readonly figures = remembered((study: RecordStudy, direction: Direction, language: Language): Figure[] =>
    demandFigures(study, { direction, language }),
  );
  private readonly task = new Task(this, "study", () => {
    const { model, records, document } = this.session;
    return document.draft === undefined
      ? [model, { records, hazard: this.hazard, strengthened: this.strengthened }]
      : undefined;
  });

  override render(): TemplateResult {
    return taskResult(this.session, this.task, (study) => this.renderStudy(study));
  }

  private renderStudy(study: RecordStudy): TemplateResult {
    const { session, texts } = this;
    const directions = study.cases.map(({ direction }) => direction);
    const shown = directions.includes(this.direction) ? this.direction : (directions[0] ?? this.direction);
    const figures = this.figures(study, shown, session.language);
    return html`${figureCards(session, figures.slice(0, 1))}
      <section class="card">${openNotes(session, study.notes)}</section>
      <div class="toolbar">
        ${segments(texts.direction, directions.map(directionOption), shown, (direction) => (this.direction = direction))}
        ${checkbox(texts.limitsIfStrengthened, this.strengthened, (checked) => (this.strengthened = checked))}
      </div>
      <div class="pair">${figureCards(session, figures.slice(1))}</div>`;
  }
}
