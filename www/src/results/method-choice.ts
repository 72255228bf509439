import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { Task } from "../engine/task";
import { button, select } from "../parts/controls";
import { Part, element } from "../parts/part";
import { CODE_NAMES, PROCEDURES, procedureOf } from "../state/procedures";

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
    return html`<div class="bare">${select(texts.method, options, chosen, (one) => session.assessBy(one))}</div>
      <small class="muted" role="note">${proposal ? session.say(proposal.note) : nothing}</small>
      ${code && method && method !== chosen.method ? button(texts.useIt, () => session.assessBy({ code, method })) : nothing}`;
  }
}
