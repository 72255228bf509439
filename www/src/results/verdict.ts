import type { Describable, HazardResult, Verdict } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { button, icon, type Icon } from "../parts/controls";
import { Part, element } from "../parts/part";
import { openNotes, runState } from "../parts/remarks";
import { symbols } from "../parts/table";
import { sectionOfPath, storeyOfPath } from "../state/edits";
import { CODE_NAMES } from "../state/procedures";
import { directionLabel } from "./push";

/** The verdict in a sentence, or why there is none, and how far a run has come. */
@element("itme-verdict")
export class VerdictCard extends Part {
  /** Whether only the sentences are shown, as beside an editor. */
  @property({ type: Boolean }) brief = false;
  protected override readonly follows = ["change", "progress"];

  override render(): TemplateResult {
    const { analysis, error, progress, stale } = this.session;
    const content = error
      ? this.renderError(error)
      : analysis
        ? this.renderVerdicts(analysis.assessment.hazards, analysis.assessment.notes)
        : html`<p class="muted">${progress === undefined ? "" : this.texts.running}</p>`;
    return html`<div
        class="findings ${stale && !error ? "stale" : ""}"
        role="status"
        aria-busy=${progress !== undefined}
      >
        ${content}
      </div>
      ${stale && !error ? runState(this.session, this.session, () => this.session.run(), !!analysis) : nothing}`;
  }

  private finding(tone: string, sign: Icon, heading: string, content: unknown, aside = ""): TemplateResult {
    return html`<div class="finding ${tone}" tabindex=${this.brief ? 0 : nothing}>
      <span class="sign">${icon(sign)}</span>
      <div>
        <h2>${heading}<span class="muted">${aside}</span></h2>
        ${content}
      </div>
    </div>`;
  }

  private renderError(error: Describable): TemplateResult {
    const { session, texts } = this;
    const { path = "" } = error;
    const hasDraft = session.document.draft !== undefined;
    const [storey, section] = [storeyOfPath(path), sectionOfPath(session.model, path)];
    const place = hasDraft
      ? path
      : storey
        ? texts.storeyNumber(String(storey))
        : section && `${texts.section} ${section}`;
    const heading = place ? `${texts.noResult} · ${place}` : texts.noResult;
    return html`<div class="row">
      ${this.finding("unknown", "alert", heading, html`<p class="sentence">${session.say(error)}</p>`)}
      ${error.code === "internal_error" ? button(texts.runAgain, () => session.run()) : nothing}
      ${path || hasDraft ? button(texts.showPlace, () => this.emit("show-fault")) : nothing}
      ${hasDraft && !session.readonly ? button(texts.discardText, () => session.discardDraft()) : nothing}
    </div>`;
  }

  private renderVerdicts(hazards: HazardResult[], notes: Describable[]): TemplateResult {
    const reasons = new Set(hazards.flatMap((hazard) => hazard.reasons.map(({ message }) => message)));
    const further = notes.filter(({ message = "" }) => !reasons.has(message));
    const [verdicts, count] = [hazards.map((hazard) => this.renderVerdict(hazard)), String(further.length)];
    if (!further.length) return html`${verdicts}`;
    if (this.brief)
      return html`${verdicts}${button(this.texts.readNotes(count), () => this.emit("show-results"), { style: "notes" })}`;
    return html`${verdicts}${openNotes(this.session, further)}`;
  }

  private reasons({ reasons, direction, met }: Verdict): TemplateResult[] {
    const lead = `${met ? this.texts.whyNotBetter : ""} ${direction ? this.texts.governs(directionLabel(direction)) : ""}`;
    return reasons.map((reason) => html`<p>${lead} ${symbols(this.session.say(reason))}</p>`);
  }

  /** The numbers that move with every edit, even while the verdict stays. */
  private renderMargin({ cases, direction, target }: HazardResult): TemplateResult | typeof nothing {
    const push = cases.find((one) => one.direction === direction);
    const limit = push?.as_is.limits.find(({ level }) => level === target);
    if (!push || !limit) return nothing;
    const millimetres = (metres: number): string => String(Math.round(1000 * metres));
    return html`<small class="muted"
      >${this.texts.margin(directionLabel(push.direction), millimetres(push.target_roof), limit.level, millimetres(limit.roof))}</small
    >`;
  }

  private renderVerdict(hazard: HazardResult): TemplateResult {
    const { session, texts } = this;
    const { brittle, brittle_joints: joints, if_strengthened: strengthened, warning } = hazard;
    const shear =
      brittle.length + joints.length
        ? html`<p>
              ${texts.brittleCount(String(brittle.length), String(joints.length))}
              <b>${session.say({ code: "if_strengthened", params: { verdict: strengthened.summary } })}</b>
            </p>
            ${strengthened.level ? this.reasons(strengthened) : nothing}`
        : nothing;
    const details = html`${this.reasons(hazard)}${warning ? html`<p>${symbols(session.say(warning))}</p>` : nothing}${shear}`;
    const [cause] = hazard.level === null && this.brief ? hazard.reasons : [];
    const sentence = cause
      ? `${session.word("hazard", hazard.hazard)}: ${session.say(cause)}`
      : session.say(hazard.summary);
    const content = html`<p class="sentence">${symbols(sentence)}</p>
      ${this.brief ? this.renderMargin(hazard) : details}`;
    const by = `${session.variant === undefined ? "" : ` · ${session.variant}`} · ${CODE_NAMES[hazard.code]} · ${session.word("method", hazard.method)}`;
    if (hazard.met === null) return this.finding("unknown", "query", texts.noVerdict, content, by);
    return hazard.met
      ? this.finding("good", "tick", texts.meets, content, by)
      : this.finding("bad", "close", texts.fails, content, by);
  }
}
