import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { Task } from "../engine/task";
import { button, select } from "../parts/controls";
import { Part, element } from "../parts/part";
import { CODE_NAMES, PROCEDURES, procedureOf } from "../state/procedures";

/** The limits of use that the multi-mode pushover lifts. */
const ONE_MODE_LIMITS = ["condition_torsion", "condition_mass", "condition_height", "condition_storeys"];

/** The code and method of the assessment, with the simplest method that the code permits. */
@element("itme-method-choice")
export class MethodChoice extends Part {
  /** Whether the proposal is left out. */
  @property({ type: Boolean }) brief = false;
  private readonly proposal = new Task(this, "propose", () =>
    this.brief || this.session.stale ? undefined : this.session.model,
  );

  override render(): TemplateResult {
    const { session, texts } = this;
    const options = PROCEDURES.map(
      (one) => [one, `${CODE_NAMES[one.code]} · ${session.word("method", one.method)}`] as const,
    );
    const [chosen, { value: proposal }] = [
      procedureOf(session.model, session.analysis?.assessment.method),
      this.proposal,
    ];
    const { code, method } = proposal ?? {};
    const needsModes =
      !session.stale &&
      chosen.method.endsWith("pushover") &&
      chosen.code !== "fema356" &&
      session.analysis?.assessment.conditions.some(({ met, note }) => !met && ONE_MODE_LIMITS.includes(note.code));
    return html`<div class="bare">${select(texts.method, options, chosen, (one) => session.assessBy(one))}</div>
      <small class="muted" role="note">${proposal ? session.say(proposal.note) : nothing}</small>
      ${code && method && method !== chosen.method && !(needsModes && method === "multi-mode") ? button(texts.useIt, () => session.assessBy({ code, method })) : nothing}
      ${needsModes ? button(texts.useMultiMode, () => session.assessBy({ code: chosen.code, method: "multi-mode" })) : nothing}`;
  }
}
