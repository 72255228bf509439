// What a tap on the plan does to the model.
import { layout, type Layout, type MemberLayout, type Model } from "itme/core";
import { attempt } from "../engine/errors";
import { placeByStorey } from "../state/edits";
import { covers, type Target } from "./plan-drawing";

export interface Tap extends Target {
  tool: "column" | "turn" | "beam" | "wall";
  section: string;
  /** Storeys from 1, or undefined for all of them. */
  scope?: number[];
  /** The loads that the user has typed for beams. Each that is missing stays as it is. */
  loads: { dead?: number; live?: number };
}

/** The index of the entry that placed a member, from a path such as `columns[3]`. */
export const entryIndex = ({ path }: MemberLayout): number => Number(/\d+/.exec(path)?.[0]);

/** While a size or a load has a fault, the members are laid out without any, so that the plan stays true. */
export function planLayout(model: Model): Layout | undefined {
  const { format, grid, columns, walls } = model;
  const plain = { type: "generic", E: 1000, G: 1000, A: 1, I_major: 1, I_minor: 1, J: 1 } as const;
  const skeleton = (): Model => ({
    ...{ format, grid, columns, walls },
    storeys: model.storeys.map(() => ({ height: 3 })),
    beams: model.beams?.map((beam) => ({ ...beam, dead: 0, live: 0 })),
    sections: Object.fromEntries(Object.keys(model.sections).map((name) => [name, plain])),
  });
  return attempt(() => layout(model)).value ?? attempt(() => layout(skeleton())).value;
}

/** Whatever the tap does not ask to change, such as a load or an angle, stays as each storey has it. */
export function applyTap(
  model: Model,
  { members }: Layout,
  { tool, from, to, ends, member, scope, loads, ...tap }: Tap,
): void {
  const columns = [...(model.columns ?? [])];
  const beams = [...(model.beams ?? [])];
  const ofStorey = (kind: MemberLayout["kind"], storey: number): MemberLayout[] =>
    members.filter((one) => one.kind === kind && one.storey === storey);
  const hasTypedLoads = (beam: MemberLayout): boolean =>
    (["dead", "live"] as const).every(
      (key) => (loads[key] ?? beams[entryIndex(beam)]?.[key] ?? 0) === (beams[entryIndex(beam)]?.[key] ?? 0),
    );
  const section = member?.section === tap.section && (tool !== "beam" || hasTypedLoads(member)) ? null : tap.section;

  if (tool === "wall") {
    const [start, end] = member?.points ?? [from, to];
    return placeByStorey(model, "walls", scope, () => ({ from: start, to: end, section }));
  }
  if (tool === "beam") {
    const axis = ends[0][0] === ends[1][0] ? 0 : 1;
    return placeByStorey(model, "beams", scope, (storey) => {
      if (section === null) return { from, to, section };
      // A new beam takes the loads of one on the same line, or else of any in its storey.
      const all = ofStorey("beam", storey);
      const like =
        all.find((one) => covers(one, ends)) ??
        all.find((one) => one.ends.every((end) => end[axis] === ends[0][axis])) ??
        all[0];
      const { dead = 0, live = 0 } = (like && beams[entryIndex(like)]) ?? {};
      return { from, to, section, dead: loads.dead ?? dead, live: loads.live ?? live };
    });
  }
  placeByStorey(model, "columns", scope, (storey) => {
    const there = ofStorey("column", storey).find((one) => covers(one, ends));
    const angle = (there && columns[entryIndex(there)]?.angle) ?? 0;
    if (tool === "turn") return there && { at: [from], section: there.section, angle: (angle + 90) % 180 };
    return section === null ? { at: [from], section } : { at: [from], section, angle };
  });
}
