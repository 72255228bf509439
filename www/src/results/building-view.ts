import type { Case, Figure, FloorMotion } from "itme/core";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Analysis } from "../engine/jobs";
import { select, type Option } from "../parts/controls";
import { Part, element, remembered } from "../parts/part";
import { nearestOnSegment } from "../parts/readout";
import { Surface } from "../parts/surface";
import { formatNumber } from "../texts";
import { floorsAt, lastRoof, marksAt } from "./push";

/** The largest sway is drawn as this share of the building's height. */
const DRAWN_SWAY = 0.09;
const LISTED_MODES = 6;
/** One swing of an animated mode, ms. */
const SWING = 1800;
/** A tap picks a member within this distance, and a pointer that moves further than the second is dragging, px. */
const [TAP_REACH, DRAG_START] = [22, 5];
const TURNS: Record<string, [number, number]> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -12],
  ArrowDown: [0, 12],
};

/** The deformed building with its hinges, or one of its modes. Fires "pick" with the name of a tapped member. */
@element("itme-building-view")
export class BuildingView extends Part {
  @property({ attribute: false }) analysis!: Analysis;
  @property({ attribute: false }) push!: Case;
  @property({ type: Number }) roof = 0;
  @property() selected?: string;
  @state() private mode?: number;
  @state() private yaw = -0.55;
  @state() private pitch = 0.3;
  private drag?: { x: number; y: number; moved: boolean };
  private frame = 0;
  private readonly marks = remembered(marksAt);
  private readonly surface = new Surface(this, () => this.figure());

  override render(): TemplateResult {
    const { texts, session } = this;
    const modes = this.analysis.modal.modes
      .slice(0, LISTED_MODES)
      .map(({ period }, index): Option<number | undefined> => [
        index,
        texts.mode(String(index + 1), formatNumber(period, session.language, 3)),
      ]);
    const legend = (["significant", "advanced", "collapse", "brittle"] as const).map(
      (zone) => html`<li><i class="mark ${zone}"></i>${texts[zone]}</li>`,
    );
    return html`<div class="heading">
        <h3>${texts.damage}</h3>
        <div class="bare">
          ${select(texts.shown, [[undefined, texts.push], ...modes], this.mode, (mode) => (this.mode = mode))}
        </div>
      </div>
      <ul class="legend">
        ${this.mode === undefined ? legend : nothing}
      </ul>
      <div class="plot turns">
        <canvas
          role="img"
          tabindex="0"
          aria-label=${texts.buildingView}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${() => (this.drag = undefined)}
          @keydown=${this.onKey}
        ></canvas>
      </div>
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

  private figure(): Figure {
    const { layout, modal } = this.analysis;
    const mode = this.mode === undefined ? undefined : modal.modes[this.mode];
    const height = layout.levels.at(-1) ?? 1;
    const radii = modal.masses.map(({ total, inertia }) => 1.7 * Math.sqrt(inertia / (total || 1)));
    const size = (floors: FloorMotion[]): number =>
      Math.max(
        1e-12,
        ...floors.map(({ x, y, rotation }, floor) => Math.hypot(x, y) + Math.abs(rotation) * (radii[floor] ?? 0)),
      );
    const swing = mode && this.animates ? Math.sin((2 * Math.PI * performance.now()) / SWING) : 1;
    const scale = (swing * DRAWN_SWAY * height) / size(mode?.floors ?? floorsAt(this.push, lastRoof(this.push)));
    const floors = (mode?.floors ?? floorsAt(this.push, this.roof)).map(({ x, y, rotation }) => ({
      x: scale * x,
      y: scale * y,
      rotation: scale * rotation,
    }));
    const selected = layout.members.findIndex(({ member }) => member === this.selected);
    const [centres, marks] = [
      modal.masses.map(({ centre }) => centre),
      mode ? [] : this.marks(this.push, layout, this.roof),
    ];
    return {
      building: {
        layout,
        floors,
        centres,
        marks,
        selected: selected < 0 ? null : selected,
        yaw: this.yaw,
        pitch: this.pitch,
      },
    };
  }

  private turn(right: number, down: number): void {
    this.yaw += right / 120;
    this.pitch = Math.min(Math.PI / 2, Math.max(0, this.pitch + down / 120));
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    const turn = TURNS[event.key];
    if (!turn) return;
    event.preventDefault();
    this.turn(...turn);
  };

  private readonly press = (event: PointerEvent): void => {
    this.drag = { x: event.clientX, y: event.clientY, moved: false };
    this.surface.canvas?.setPointerCapture(event.pointerId);
  };

  private readonly move = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!this.drag || (!this.drag.moved && Math.hypot(x - this.drag.x, y - this.drag.y) < DRAG_START)) return;
    this.turn(x - this.drag.x, y - this.drag.y);
    this.drag = { x, y, moved: true };
  };

  private readonly release = (event: PointerEvent): void => {
    const tapped = this.drag?.moved === false;
    this.drag = undefined;
    if (!tapped) return;
    // Of two members that lie about as near, the one in front comes later and wins.
    let [picked, least] = [-1, TAP_REACH];
    for (const { member, ends } of this.surface.drawn?.spots ?? []) {
      const { distance } = nearestOnSegment([event.offsetX, event.offsetY], ...ends);
      if (distance < least + 2) [picked, least] = [member, Math.min(least, distance)];
    }
    const name = this.analysis.layout.members[picked]?.member;
    if (name) this.emit("pick", name);
  };
}
