import { sdofFigures, type Recording, type SdofOptions, type SdofResult } from "itme/core";
import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Task } from "../engine/task";
import { numberInput, select, type Option } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { taskResult } from "../parts/remarks";

type System = Omit<SdofOptions, "record">;
const NUMBERS = ["period", "damping", "yield_acceleration", "hardening", "scale"] as const;

/** A mass on a spring under one record. */
@element("itme-oscillator")
export class OscillatorView extends Part {
  @property({ attribute: false }) recording!: Recording;
  @state() private component = 0;
  @state() private system: System = {
    period: 0.5,
    damping: 0.05,
    yield_acceleration: 0.2,
    hardening: 0,
    scale: 1,
    rule: "kinematic",
  };
  private readonly figures = remembered(sdofFigures);
  private readonly task = new Task(this, "oscillate", () => {
    const record = this.recording.components[this.shownComponent];
    return record && { ...this.system, record, trace: true };
  });

  private get shownComponent(): number {
    return Math.min(this.component, this.recording.components.length - 1);
  }

  override render(): TemplateResult {
    const { session, texts, system } = this;
    const set = (changes: Partial<System>): void => void (this.system = { ...system, ...changes });
    const numbers = NUMBERS.map((key) =>
      numberInput(
        session,
        texts[`sdof-${key}`],
        system[key],
        (value) => set({ [key]: Number.isNaN(value) ? undefined : value }),
        key === "yield_acceleration" ? { optional: true, hint: texts.staysElastic } : {},
      ),
    );
    const components = this.recording.components.map(({ name }, index): Option<number> => [
      index,
      name || String(index + 1),
    ]);
    const rules = (["kinematic", "peak-oriented"] as const).map((rule): Option<System["rule"]> => [
      rule,
      texts[`rule-${rule}`],
    ]);
    return html`<div class="stack">
      <section class="card fields">
        ${select(session.say({ code: "component" }), components, this.shownComponent, (index) => (this.component = index))}
        ${numbers} ${select(texts.hysteresis, rules, system.rule, (rule) => set({ rule }))}
      </section>
      ${taskResult(session, this.task, (result) => this.renderResponse(result))}
    </div>`;
  }

  private renderResponse(result: SdofResult): TemplateResult {
    const { session } = this;
    const figures = this.figures(result, session.language);
    return html`${result.notes.map((note) => html`<p class="card fault" role="status">${session.say(note)}</p>`)}
      <div class="pair">${figureCards(session, figures.slice(0, -1))}</div>
      ${figureCards(session, figures.slice(-1))}`;
  }
}
