// What the views of a swaying building share.
import type { Code, FloorMotion, Layout, ModalResult } from "itme/core";
import { html, type TemplateResult } from "lit";
import type { Session } from "../state/session";

/** The largest sway is drawn as this share of the building's height. */
const DRAWN_SWAY = 0.09;
export const ZONES = ["significant", "advanced", "collapse"] as const;
const FEMA_ZONES = { significant: "ls", advanced: "cp", collapse: "beyond-cp" };

/** The factor that brings the largest of some states to the drawn sway. */
export function swayScale({ levels }: Layout, { masses }: ModalResult, states: FloorMotion[][]): number {
  const radii = masses.map(({ total, inertia }) => 1.7 * Math.sqrt(inertia / (total || 1)));
  const sizes = states.map((floors) =>
    Math.max(...floors.map(({ x, y, rotation }, floor) => Math.hypot(x, y) + Math.abs(rotation) * (radii[floor] ?? 0))),
  );
  return (DRAWN_SWAY * (levels.at(-1) ?? 1)) / Math.max(1e-12, ...sizes);
}

/** Each member's place in a layout, by its name. */
export const memberIndices = (layout: Layout): Map<string, number> =>
  new Map(layout.members.map(({ member }, index) => [member, index]));

export const magnified = (floors: FloorMotion[], scale: number): FloorMotion[] =>
  floors.map(({ x, y, rotation }) => ({ x: scale * x, y: scale * y, rotation: scale * rotation }));

export const zoneLegend = (session: Session, code: Code): TemplateResult[] =>
  ZONES.map(
    (zone) =>
      html`<li>
        <i class="mark ${zone}"></i>${code === "fema356" ? session.word("zone", FEMA_ZONES[zone]) : session.texts[zone]}
      </li>`,
  );
