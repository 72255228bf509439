import { lateralFigures, type Code, type Figure, type Language, type LateralResult, type System } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { DesignForces } from "../engine/jobs";
import { Task } from "../engine/task";
import { Fields, button, fieldset, segments } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { asCondition, badged, choicesCard, openNotes, runState, type Badged } from "../parts/remarks";
import { symbols } from "../parts/table";
import { CODES, procedureOf } from "../state/procedures";
import "./diagram-view";

const SYSTEMS = "A11 A12 A13 A14 A15 A16 A21 A22 A23 A24 A31 A32 A33 C11 C12 C13 C14 C15 C16 C21 C22 C31 C32 C33".split(
  " ",
) as System[];
const FIRST_MEMBERS = 8;

function figuresOf(
  result: LateralResult,
  language: Language,
): Record<"periods" | "profiles" | "tables", Figure[]> & { members: Figure } {
  const { base_shear, spectrum, shears, drifts, storeys, modes, members } = lateralFigures(result, language);
  return {
    periods: [{ table: base_shear }, { chart: spectrum }],
    profiles: [{ chart: shears }, { chart: drifts }],
    tables: [storeys, modes].flatMap((table) => (table ? [{ table }] : [])),
    members: { table: members },
  };
}

/** The reduced earthquake forces of a design, by equivalent lateral forces or by modal combination. */
@element("itme-forces")
export class ForcesView extends Part {
  /** Until the user picks one, that of the assessment. */
  @state() private code?: Code;
  @state() private modal = false;
  @state() private direction: "x" | "y" = "x";
  private readonly figures = remembered(figuresOf);
  private readonly task = new Task(this, "design", () =>
    this.session.document.draft === undefined
      ? [this.session.model, this.modal, { code: this.shownCode, direction: this.direction }]
      : undefined,
  );

  private get shownCode(): Code {
    return this.code ?? (procedureOf(this.session.model).code === "dbybhy2007" ? "dbybhy2007" : "tbdy2018");
  }

  override render(): TemplateResult {
    const { session, texts, task } = this;
    return html`<div class="stack">
      <section class="card">${this.renderInputs()}</section>
      <div class="toolbar runs">
        ${segments(
          texts.code,
          CODES.filter(([code]) => code !== "fema356"),
          this.shownCode,
          (code) => (this.code = code),
        )}
        ${segments(
          texts.method,
          [
            [false, texts.staticForces],
            [true, texts.modalForces],
          ],
          this.modal,
          (modal) => (this.modal = modal),
        )}
        ${segments(
          texts.direction,
          [
            ["x", "X"],
            ["y", "Y"],
          ] as const,
          this.direction,
          (direction) => (this.direction = direction),
        )}
        ${task.stale ? runState(session, task, () => task.restart(), !!task.value) : nothing}
      </div>
      ${
        task.error
          ? html`<div class="card row" role="alert">
              <p>${session.say(task.error)}</p>
              ${task.error.path?.startsWith("site") ? button(texts.showPlace, () => this.emit("show-site")) : nothing}
            </div>`
          : task.value && this.renderForces(task.value)
      }
    </div>`;
  }

  private renderInputs(): TemplateResult {
    const { session, texts } = this;
    const fields = new Fields(session, ["design"]);
    const systems = SYSTEMS.map((system) => [system, session.word("system", system)] as const);
    const extras = { optional: true, hint: session.model.design?.system ? texts.fromSystem : "" };
    const fault = (key: string): { fault: string } => ({
      fault: this.task.error?.path === `design.${key}` ? session.say(this.task.error) : "",
    });
    return fieldset(session, texts.designInputs, [
      html`<div class="double">
        ${fields.select(texts.system, "system", [[undefined, texts.typedIn], ...systems])}
      </div>`,
      fields.number("R", "R", { ...extras, ...fault("R") }),
      fields.number("D", "D", { ...extras, ...fault("D") }),
      fields.select(texts.periodSource, "period", [
        ["rayleigh", "Rayleigh"],
        ["modal", texts.periodModal],
        ["empirical", texts.periodEmpirical],
      ]),
      fields.select(texts.infillJoints, "infill_joints", [
        ["rigid", texts.infillsRigid],
        ["flexible", texts.infillsFlexible],
      ]),
    ]);
  }

  private renderForces(forces: DesignForces): TemplateResult {
    const { session, texts } = this;
    const { result } = forces;
    const figures = this.figures(result, session.language);
    const checks = [...result.conditions, result.drift, result.second_order].map((one) => asCondition(session, one));
    const irregularities = result.irregularities.map(({ name, present, note }): Badged => ({
      tone: present ? "bad" : "good",
      badge: present ? texts.irregular(name) : texts.regular(name),
      note,
    }));
    const unmet = new Set(result.conditions.map(({ note }) => note.message));
    return html`<div class="stack ${this.task.stale ? "stale" : ""}" aria-busy=${this.task.progress !== undefined}>
      <section class="card findings" role="status">
        <div class="finding ${result.permitted ? "plain" : "unknown"}">
          <div>
            <h2>${result.permitted ? session.say(result.classes) : session.say({ code: "not_permitted" })}</h2>
            <p class="sentence">
              ${texts.baseShearIs(String(Math.round(result.base_shear)), result.direction.slice(1).toUpperCase())}
            </p>
            ${[result.periods.note, ...(result.modal ? [result.modal.note] : [])].map((note) => html`<p>${symbols(session.say(note))}</p>`)}
          </div>
        </div>
        ${openNotes(
          session,
          result.notes.filter(({ message }) => !unmet.has(message)),
        )}
        ${badged(session, [...checks, ...irregularities])}
      </section>
      <div class="pair">${figureCards(session, figures.periods)}${figureCards(session, figures.profiles)}</div>
      ${figureCards(session, figures.tables)}
      <itme-diagram-view class="card" .session=${session} .forces=${forces}></itme-diagram-view>
      <itme-figure class="card" rows=${FIRST_MEMBERS} .session=${session} .figure=${figures.members}></itme-figure>
      ${choicesCard(session, result.choices)}
    </div>`;
  }
}
