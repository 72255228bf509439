import { historyFigures, type Chart, type DampingModel, type Figure, type HingeName, type Recording } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Shaken } from "../engine/jobs";
import { Task } from "../engine/task";
import { numberInput, select, type Option } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { openNotes, taskResult } from "../parts/remarks";
import "./motion-player";

const LISTED_HINGES = 40;

/** The whole frame under one recording. */
@element("itme-frame-history")
export class FrameHistory extends Part {
  @property({ attribute: false }) recording!: Recording;
  @state() private scale = 1;
  @state() private dampingModel: DampingModel = "modal";
  /** Its member and end. Until the user picks one, the core takes the hinge that turns furthest. */
  @state() private hinge?: HingeName;
  @state() private time = 0;
  private readonly figures = remembered(historyFigures);
  private readonly withCursor = remembered((chart: Chart, cursor: number): Figure => ({ chart: { ...chart, cursor } }));
  private readonly task = new Task(this, "shake", () => {
    const [{ model, document }, { scale, hinge }] = [this.session, this];
    const [x, y] = this.recording.components.filter(({ vertical }) => !vertical);
    return document.draft === undefined
      ? [model, { x, y, scale, hinge, damping_model: this.dampingModel, trace: true }]
      : undefined;
  });

  override render(): TemplateResult {
    const { session, texts } = this;
    const models: Option<DampingModel>[] = [
      ["modal", texts.modalDamping],
      ["rayleigh", "Rayleigh, 5 %"],
    ];
    const yielded = this.task.value?.result.hinges.filter(({ end }) => end !== "span") ?? [];
    const hinges = yielded
      .slice(0, LISTED_HINGES)
      .map(({ member, end }): Option<HingeName | undefined> => [
        member === this.hinge?.member && end === this.hinge.end ? this.hinge : { member, end },
        `${member} · ${end}`,
      ]);
    return html`<div class="stack">
      <section class="card fields">
        ${numberInput(session, texts.recordFactor, this.scale, (value) => void (this.scale = value))}
        ${select(texts.dampingModel, models, this.dampingModel, (one) => (this.dampingModel = one))}
        ${select(texts.hingeLoop, [[undefined, texts.furthestHinge], ...hinges], this.hinge, (one) => (this.hinge = one))}
      </section>
      ${taskResult(session, this.task, (shaken) => this.renderShaken(shaken))}
    </div>`;
  }

  private renderShaken(shaken: Shaken): TemplateResult {
    const { session } = this;
    const [roof, ...others] = this.figures(shaken.result, session.language);
    return html`${shaken.result.notes.length ? html`<section class="card">${openNotes(session, shaken.result.notes)}</section>` : nothing}
      <div class="pair">
        <itme-motion-player
          class="card"
          .session=${session}
          .shaken=${shaken}
          @instant=${({ detail }: CustomEvent<number>) => (this.time = detail)}
        ></itme-motion-player>
        ${roof && "chart" in roof ? figureCards(session, [this.withCursor(roof.chart, this.time)]) : nothing}
        ${figureCards(session, others)}
      </div>`;
  }
}
