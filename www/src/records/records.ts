import type { Hazard, Recording } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { cache } from "lit/directives/cache.js";
import { Task } from "../engine/task";
import { button, filePicker, segments, select, type Option } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element } from "../parts/part";
import { openNotes, taskResult } from "../parts/remarks";
import { HAZARDS, procedureOf } from "../state/procedures";
import "./demand";
import "./frame-history";
import "./held-files";
import "./oscillator";
import "./scaling";

const TOPICS = ["lookAtRecord", "scaling", "oscillator", "recordDemand", "frameHistory"] as const;

/** A building's ground motions, and what can be learnt from them. */
@element("itme-records")
export class RecordsView extends Part {
  @state() private topic: (typeof TOPICS)[number] = "lookAtRecord";
  @state() private index = 0;
  @state() private chosenHazard?: Hazard;
  private readonly task = new Task(this, "look", () =>
    this.recording && this.topic === "lookAtRecord"
      ? [this.session.model, this.recording, this.session.language]
      : undefined,
  );

  private get recording(): Recording | undefined {
    return this.session.records?.[this.index] ?? this.session.records?.[0];
  }

  private get hazards(): readonly Hazard[] {
    return HAZARDS[procedureOf(this.session.model).code];
  }

  private get hazard(): Hazard | undefined {
    return this.hazards.find((hazard) => hazard === this.chosenHazard) ?? this.hazards[1];
  }

  override render(): TemplateResult {
    const { session, texts, topic } = this;
    const { intake, records = [] } = session;
    const titles = records.map((one, index): Option<number> => [index, this.titleOf(one)]);
    const hazards = this.hazards.map((hazard): Option<Hazard | undefined> => [hazard, session.word("hazard", hazard)]);
    const isOfOne = topic !== "scaling" && topic !== "recordDemand";
    return html`<div class="stack">
      <section class="card runs stack">
        <div class="heading"><h3>${texts.groundMotions(String(records.length))}</h3></div>
        <p class="muted">${texts.recordsHint}</p>
        ${session.readonly ? nothing : this.renderSources()}
        ${intake.busy ? html`<p role="status">${texts.running}</p>` : nothing}
        ${intake.error ? html`<p class="fault" role="alert">${session.say(intake.error)}</p>` : nothing}
        <itme-held-files .session=${session}></itme-held-files>
      </section>
      <div class="toolbar">
        ${segments(
          texts.records,
          TOPICS.map((one) => [one, texts[one]] as const),
          topic,
          (one) => (this.topic = one),
        )}
        <div class="bare">
          ${
            isOfOne
              ? this.recording &&
                select(texts.recording, titles, records.indexOf(this.recording), (index) => (this.index = index))
              : select(texts.earthquake, hazards, this.hazard, (hazard) => (this.chosenHazard = hazard))
          }
        </div>
        ${
          isOfOne && this.recording && !session.readonly
            ? button(
                `${texts.remove}: ${this.titleOf(this.recording)}`,
                () => session.setRecords(records.filter((one) => one !== this.recording)),
                { icon: "bin", style: "quiet icon-only" },
              )
            : nothing
        }
      </div>
      ${cache(this.renderTopic())}
    </div>`;
  }

  private titleOf({ name = "", artificial }: Recording): string {
    return artificial ? this.session.say({ code: "artificial_record", params: { name } }) : name;
  }

  private renderSources(): TemplateResult {
    const { session, texts } = this;
    const { intake, records = [] } = session;
    // An artificial recording's name starts with its seed.
    const seed = 1 + Math.max(0, ...records.map(({ artificial, name = "" }) => (artificial && parseInt(name)) || 0));
    return html`<div class="row">
      ${filePicker(texts.openRecords, "", (...files) => intake.add(files), true)}
      ${button(texts.addArtificial, () => intake.generate({ hazard: this.hazard, seed }), { icon: "plus", disabled: intake.busy })}
      ${records.length ? button(texts.removeRecords, () => session.setRecords([]), { style: "quiet" }) : nothing}
    </div>`;
  }

  private renderTopic(): TemplateResult {
    const { session, topic, recording, hazard } = this;
    if (topic === "recordDemand")
      return html`<itme-record-demand .session=${session} .hazard=${hazard}></itme-record-demand>`;
    if (!recording) return html`<p class="card muted">${this.texts.noRecords}</p>`;
    if (topic === "scaling") return html`<itme-scaling .session=${session} .hazard=${hazard}></itme-scaling>`;
    if (topic === "oscillator")
      return html`<itme-oscillator .session=${session} .recording=${recording}></itme-oscillator>`;
    if (topic === "frameHistory")
      return html`<itme-frame-history .session=${session} .recording=${recording}></itme-frame-history>`;
    const notes = recording.notes ?? [];
    return taskResult(
      session,
      this.task,
      (figures) =>
        html`${notes.length ? html`<section class="card">${openNotes(session, notes)}</section>` : nothing}
          <div class="pair">${figureCards(session, figures.slice(0, -1))}</div>
          ${figureCards(session, figures.slice(-1))}`,
    );
  }
}
