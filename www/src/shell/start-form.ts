import { readModel, template, type Describable, type Era, type Soil } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { SOILS } from "../editors/site";
import { loadWholeCore } from "../engine/engine";
import { attempt, toNote } from "../engine/errors";
import { asOptions, button, numberInput, segments, select, textInput } from "../parts/controls";
import { Part, element } from "../parts/part";

/** Each number's first value, and the place that the core names if it refuses it. */
const NUMBERS = {
  baysX: [4, "options.bays[0]"],
  baysY: [3, "options.bays[1]"],
  spanX: [4.5, "options.spans[0]"],
  spanY: [4, "options.spans[1]"],
  storeys: [5, "options.storeys"],
  height: [3, "options.height"],
  Ss: [0.9, "site.DD-2.Ss"],
  S1: [0.24, "site.DD-2.S1"],
} as const;
type Key = keyof typeof NUMBERS;

/** A few questions that give a regular building. Fires "create" with its model. */
@element("itme-start-form")
export class StartForm extends Part {
  @state() private name = "";
  @state() private era: Era = "1998";
  @state() private soil: Soil = "ZC";
  @state() private numbers: Partial<Record<Key, number>> = {};
  @state() private error?: Describable;

  override render(): TemplateResult {
    const { session, texts, error } = this;
    const field = (key: Key, label: string): TemplateResult =>
      numberInput(
        session,
        label,
        this.number(key),
        (value) => void ([this.numbers, this.error] = [{ ...this.numbers, [key]: value }, undefined]),
        { fault: error?.path === NUMBERS[key][1] ? session.say(error) : "" },
      );
    const eras = (["1975", "1998", "2018"] as const).map((era) => [era, texts[`era${era}`]] as const);
    const elsewhere = error && Object.values(NUMBERS).every(([, path]) => path !== error.path);
    return html`<div class="stack">
      ${textInput(texts.name, this.name, (text) => void (this.name = text.trim()))}
      <div class="fields thirds">
        ${field("baysX", texts.bayCount("X"))}${field("baysY", texts.bayCount("Y"))}${field("storeys", texts.storeyCount)}
        ${field("spanX", texts.bayLength("X"))}${field("spanY", texts.bayLength("Y"))}${field("height", texts.height)}
        ${select(texts.soil, asOptions(SOILS.slice(0, -1)), this.soil, (soil) => (this.soil = soil))}${field("Ss", "DD-2 Ss (g)")}${field("S1", "DD-2 S1 (g)")}
      </div>
      <div class="field">
        <span>${texts.era}</span>${segments(texts.era, eras, this.era, (era) => (this.era = era))}
      </div>
      <small class="muted">${texts.startHint}</small>
      ${elsewhere ? html`<p class="fault" role="alert">${session.say(error)}</p>` : nothing}
      <div class="row">${button(texts.create, () => this.create(), { style: "primary" })}</div>
    </div>`;
  }

  private number(key: Key): number {
    return this.numbers[key] ?? NUMBERS[key][0];
  }

  private async create(): Promise<void> {
    // A box that was left by this very tap shows its complaint only after the next rendering.
    await this.updateComplete;
    const refused = this.querySelector<HTMLElement>("[aria-invalid=true]");
    if (refused) return refused.focus();
    this.error = await loadWholeCore().then(() => undefined, toNote);
    if (this.error) return;
    const number = (key: Key): number => this.number(key);
    const { value, error } = attempt(() => {
      const frame = template({
        bays: [number("baysX"), number("baysY")],
        spans: [number("spanX"), number("spanY")],
        storeys: number("storeys"),
        height: number("height"),
        era: this.era,
      });
      const site = { soil: this.soil, "DD-2": { Ss: number("Ss"), S1: number("S1") } };
      return readModel(JSON.stringify({ ...frame, site, name: this.name || undefined })).model;
    });
    this.error = error;
    if (value) this.emit("create", value);
  }
}
