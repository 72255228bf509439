import { sectionFigures, type End, type Language, type Model } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { attempt } from "../engine/errors";
import { asOptions, button, numberInput, segments, select, textInput } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { entries, sectionOfPath, type Section } from "../state/edits";
import { addSection, removeSection, renameSection, type NewType } from "../state/section-edits";
import { materialsEditor } from "./materials";
import { sectionForm } from "./section-form";

/** The length at which a wall section that no wall uses is shown, m. */
const SAMPLE_WALL = 3;

const isUsed = (model: Model, name: string): boolean =>
  entries(model).some((entry) => "section" in entry && entry.section === name);

/** The materials, and one section at a time beside its drawing and its curves. */
@element("itme-sections")
export class SectionsEditor extends Part {
  /** Its name, and its place in the list for when an undone renaming has taken that name away. */
  @state() private chosen = { name: "", index: 0 };
  @state() private axial = 0;
  @state() private angle = 0;
  @state() private end: End = "i";
  @state() private length?: number;
  private readonly figures = remembered(
    (
      model: Model,
      section: string,
      axial: number,
      angle: number,
      length: number | undefined,
      end: End,
      language: Language,
    ) => attempt(() => sectionFigures(model, { section, axial, angle, length, end }, language)),
  );

  override reveal(path: string): void {
    const name = sectionOfPath(this.session.model, path);
    if (name !== undefined) this.choose(this.session.model, name);
  }

  private choose(model: Model, name: string): void {
    this.chosen = { name, index: Object.keys(model.sections).indexOf(name) };
  }

  override render(): TemplateResult {
    const { session, texts } = this;
    const all = Object.entries(session.model.sections);
    const [name, section] = all.find(([one]) => one === this.chosen.name) ?? all[this.chosen.index] ?? all[0] ?? [];
    const kinds = {
      "rc-column": texts.column,
      "rc-circular": texts.circular,
      "rc-beam": texts.beam,
      "rc-wall": texts.wall,
      steel: texts.steelSection,
      infill: texts.infill,
    };
    const adders = Object.entries(kinds).map(([type, label]) =>
      button(label, () => this.add(type as NewType), { icon: "plus", style: "quiet" }),
    );
    return html`<div class="stack">
      ${materialsEditor(session)}
      <div class="toolbar">
        ${segments(texts.section, asOptions(all.map(([one]) => one)), name, (chosen) => this.choose(session.model, chosen ?? ""))}
        ${session.locked ? nothing : html`<div class="row" role="group" aria-label=${texts.newSection}>${adders}</div>`}
      </div>
      ${name !== undefined && section ? this.renderSection(name, section) : nothing}
    </div>`;
  }

  private add(type: NewType, like?: Section): void {
    this.session.edit((model) => this.choose(model, addSection(model, type, like)));
  }

  private renderSection(name: string, section: Section): TemplateResult {
    const { session, texts } = this;
    const { model } = session;
    const rename = (text: string): string | void => {
      const renamed = text.trim();
      if (!renamed || (renamed !== name && renamed in model.sections)) return texts.nameTaken;
      session.edit((edited) => {
        renameSection(edited, name, renamed);
        this.choose(edited, renamed);
      });
    };
    const length =
      section.type === "rc-wall" ? (this.length ?? (isUsed(model, name) ? undefined : SAMPLE_WALL)) : undefined;
    const { value: [drawing, ...curves] = [], error } = this.figures(
      model,
      name,
      this.axial,
      this.angle,
      length,
      this.end,
      session.language,
    );
    const places = (["i", "j", "span"] as const).map(
      (end) => [end, session.say({ code: end === "span" ? end : `end_${end}` })] as const,
    );
    const actions = html`<div class="row">
      ${section.type === "generic" ? nothing : button(texts.duplicate, () => this.add(section.type, section))}
      ${button(texts.remove, () => session.edit((edited) => removeSection(edited, name)), { disabled: isUsed(model, name) })}
    </div>`;
    return html`<div class="pair">
      <section class="card">
        ${keyed(name, sectionForm(session, name, section, textInput(texts.name, name, rename)))}${session.locked ? nothing : actions}
      </section>
      <div class="stack beside" ?hidden=${section.type === "infill"}>
        ${drawing ? figureCards(session, [drawing]) : nothing}
        <section class="card">
          <fieldset>
            <legend>${texts.explore}</legend>
            <div class="fields">
              ${numberInput(session, texts.axial, this.axial, (value) => void (this.axial = value), { numeric: false })}
              ${numberInput(session, texts.angle, this.angle, (value) => void (this.angle = value))}
              ${select(texts.place, places, this.end, (end) => (this.end = end))}
              ${section.type === "rc-wall" ? numberInput(session, texts.wallLength, length, (value) => void (this.length = value || undefined), { optional: true }) : nothing}
            </div>
          </fieldset>
          ${error ? html`<p class="fault">${session.say(error)}</p>` : nothing}
        </section>
      </div>
      ${figureCards(session, curves)}
    </div>`;
  }
}
