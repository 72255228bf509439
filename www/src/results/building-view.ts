import type { Case } from "itme/core";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Analysis } from "../engine/jobs";
import { select, type Option } from "../parts/controls";
import { element, remembered } from "../parts/part";
import { formatNumber } from "../texts";
import { floorsAt, lastRoof, marksAt } from "./push";
import { Scene, type Shown } from "./scene";
import { magnified, swayScale, zoneLegend } from "./sway";

const LISTED_MODES = 6;
/** One swing of an animated mode, ms. */
const SWING = 1800;

/** The deformed building with its hinges, or one of its modes. */
@element("itme-building-view")
export class BuildingView extends Scene {
  @property({ attribute: false }) analysis!: Analysis;
  @property({ attribute: false }) push!: Case;
  @property({ type: Number }) roof = 0;
  @property() selected?: string;
  @state() private mode?: number;
  private frame = 0;
  private readonly marks = remembered(marksAt);

  override render(): TemplateResult {
    const { texts, session } = this;
    const modes = this.analysis.modal.modes
      .slice(0, LISTED_MODES)
      .map(({ period }, index): Option<number | undefined> => [
        index,
        texts.mode(String(index + 1), formatNumber(period, session.language, 3)),
      ]);
    const legend = [
      zoneLegend(session, this.analysis.assessment.code),
      html`<li><i class="mark brittle"></i>${texts.brittle}</li>`,
    ];
    return html`<div class="heading">
        <h3>${texts.damage}</h3>
        <div class="bare">
          ${select(texts.shown, [[undefined, this.push.linear || this.push.runs?.length ? texts.demand : texts.push], ...modes], this.mode, (mode) => (this.mode = mode))}
        </div>
      </div>
      <ul class="legend">
        ${this.mode === undefined ? legend : nothing}
      </ul>
      ${this.renderCanvas(texts.buildingView)}
      <small class="muted">${texts.viewHint}</small>`;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.frame);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    cancelAnimationFrame(this.frame);
    const animate = (): void => {
      this.surface.paint();
      this.frame = requestAnimationFrame(animate);
    };
    if (this.animates) this.frame = requestAnimationFrame(animate);
  }

  private get animates(): boolean {
    return this.mode !== undefined && !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  protected shown(): Shown {
    const { layout, modal } = this.analysis;
    const mode = this.mode === undefined ? undefined : modal.modes[this.mode];
    const swing = mode && this.animates ? Math.sin((2 * Math.PI * performance.now()) / SWING) : 1;
    const scale = swing * swayScale(layout, modal, [mode?.floors ?? floorsAt(this.push, lastRoof(this.push))]);
    const floors = magnified(mode?.floors ?? floorsAt(this.push, this.roof), scale);
    const selected = layout.members.findIndex(({ member }) => member === this.selected);
    const [centres, marks] = [
      modal.masses.map(({ centre }) => centre),
      mode ? [] : this.marks(this.push, layout, this.roof),
    ];
    return { layout, floors, centres, marks, diagrams: [], selected: selected < 0 ? null : selected };
  }
}
