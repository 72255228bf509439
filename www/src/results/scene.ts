import type { BuildingView } from "itme/core";
import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { Part } from "../parts/part";
import { nearestOnSegment } from "../parts/readout";
import { Surface } from "../parts/surface";

export type Shown = Omit<BuildingView, "yaw" | "pitch">;

/** The turn about the vertical and the look down from which a building is first seen, rad. */
export const FIRST_LOOK = [-0.55, 0.3] as const;
/** A tap picks a member within this distance, and a pointer that moves further than the second is dragging, px. */
const [TAP_REACH, DRAG_START] = [22, 5];
const TURNS: Record<string, [number, number]> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -12],
  ArrowDown: [0, 12],
};

/** The building on a canvas that turns under the pointer. Fires "pick" with the name of a tapped member. */
export abstract class Scene extends Part {
  @state() protected yaw: number = FIRST_LOOK[0];
  @state() protected pitch: number = FIRST_LOOK[1];
  private drag?: { x: number; y: number; moved: boolean };
  protected readonly surface = new Surface(this, () => ({
    building: { ...this.shown(), yaw: this.yaw, pitch: this.pitch },
  }));

  protected abstract shown(): Shown;

  protected renderCanvas(label: string): TemplateResult {
    return html`<div class="plot turns">
      <canvas
        role="img"
        tabindex="0"
        aria-label=${label}
        @pointerdown=${this.press}
        @pointermove=${this.move}
        @pointerup=${this.release}
        @pointercancel=${() => (this.drag = undefined)}
        @keydown=${this.onKey}
      ></canvas>
    </div>`;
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
    const name = this.shown().layout.members[picked]?.member;
    if (name) this.emit("pick", name);
  };
}
