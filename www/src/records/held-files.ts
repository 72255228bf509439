import type { Unit } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { button, numberInput, select, type Option } from "../parts/controls";
import { Part, element } from "../parts/part";
import type { HeldFile } from "../state/record-intake";

const UNITS = (["g", "m/s2", "cm/s2", "mm/s2", "in/s2", "ft/s2"] as const).map((unit): Option<Unit | undefined> => [
  unit,
  unit.replace("2", "²"),
]);

/** The files that gave no record: why, and for those that lack a unit or a time step, the question. */
@element("itme-held-files")
export class HeldFiles extends Part {
  @state() private unit?: Unit;
  @state() private step?: number;

  override render(): TemplateResult | typeof nothing {
    const { session, texts } = this;
    const { intake } = session;
    const line = (file: HeldFile): TemplateResult =>
      html`<li>
        <span class=${file.waits ? "" : "fault"}><b>${file.name}</b>: ${session.say(file.fault)}</span>
        ${button(`${texts.close}: ${file.name}`, () => intake.dismiss([file]), { icon: "close", style: "quiet icon-only" })}
      </li>`;
    const next = intake.held.find(({ waits }) => waits);
    return intake.held.length
      ? html`<div role="alert">
            <ul class="list">
              ${intake.held.map(line)}
            </ul>
          </div>
          ${next && this.renderQuestion(next)}`
      : nothing;
  }

  private renderQuestion(file: HeldFile): TemplateResult {
    const { session, texts } = this;
    const [asksUnit, asksStep] = ["unit", "step"].map((word) => file.fault.code.includes(word));
    const answers = { unit: asksUnit ? this.unit : undefined, dt: asksStep ? this.step : undefined };
    const alike = session.intake.held.filter(({ fault }) => fault.code === file.fault.code);
    const disabled = (asksUnit && !answers.unit) || (asksStep && answers.dt === undefined);
    return html`<fieldset>
      <legend>${file.name}</legend>
      <div class="fields variant">
        ${asksUnit ? select(texts.unit, UNITS, this.unit, (unit) => (this.unit = unit)) : nothing}
        ${asksStep ? numberInput(session, texts.timeStep, this.step, (step) => (step >= 1e-5 && step <= 1 ? void (this.step = step) : session.say({ code: "bad_time_step", params: { step } }))) : nothing}
        <div class="row">
          ${button(texts.readFile, () => session.intake.answer([file], answers), { style: "primary", disabled })}
          ${alike.length > 1 ? button(texts.readAllAlike(String(alike.length)), () => session.intake.answer(alike, answers), { disabled }) : nothing}
        </div>
      </div>
    </fieldset>`;
  }
}
