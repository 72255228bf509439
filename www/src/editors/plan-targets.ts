// The places on a storey's plan that each tool can tap.
import type { InfillLayout, Layout, MemberLayout, Model } from "itme/core";
import { between, nearestOnSegment } from "../parts/readout";
import { axes } from "../state/edits";

export type Point = [number, number];
export const MEMBER_TOOLS = ["column", "turn", "beam", "wall", "infill"] as const;
export const OTHER_TOOLS = ["skew", "brace", "bay", "overhang", "load"] as const;
export type Tool = (typeof MEMBER_TOOLS)[number] | (typeof OTHER_TOOLS)[number];

/** A point, a span between two points, or a bay. */
export interface Target {
  /** The names of its points. */
  points: string[];
  ends: [Point, Point];
  /** What the tool would replace there. */
  present?: MemberLayout | InfillLayout;
}

/** Whether a line lies on all of some points. */
export const covers = ({ ends }: { ends: [Point, Point] }, points: Point[]): boolean =>
  points.every((point) => nearestOnSegment(point, ...ends).distance < 0.011);

/** The mean of an outline's corners. */
export const centreOf = (outline: Point[]): Point =>
  outline.reduce((mean, corner, index) => between(mean, corner, 1 / (index + 1)));

/** The spans between the neighbouring points of each axis. */
function axisSpans(model: Model, { points }: Layout): Target[] {
  return (["y", "x"] as const).flatMap((direction) => {
    const [across, along] = direction === "x" ? ([0, 1] as const) : ([1, 0] as const);
    return axes(model, direction).flatMap(([, at]) => {
      const line = points.filter(([, point]) => point[across] === at).sort((a, b) => a[1][along] - b[1][along]);
      return line.slice(1).map(([name, point], index): Target => {
        const [before, start] = line[index] ?? [name, point];
        return { points: [before, name], ends: [start, point] };
      });
    });
  });
}

function bays({ slabs, points }: Layout, storey: number): Target[] {
  return slabs.flatMap(({ outline, path, ...slab }): Target[] => {
    if (slab.storey !== storey || path.startsWith("overhangs")) return [];
    const names = outline.flatMap(([x, y]) => points.find(([, at]) => at[0] === x && at[1] === y)?.[0] ?? []);
    const centre = centreOf(outline);
    return [{ points: names, ends: [centre, centre] }];
  });
}

export function targets(model: Model, layout: Layout, storey: number, tool: Tool): Target[] {
  if (tool === "bay") return bays(layout, storey);
  const members = layout.members.filter((member) => member.storey === storey);
  const ofKind = (kind: string): MemberLayout[] => members.filter((member) => member.kind === kind);
  const kind = tool === "turn" ? "column" : tool;
  const own = tool === "infill" ? layout.infills.filter((infill) => infill.storey === storey) : ofKind(kind);
  let places = layout.points.map(([name, at]): Target => ({ points: [name], ends: [at, at] }));
  if (["beam", "wall", "infill", "overhang"].includes(tool)) {
    const spans = axisSpans(model, layout);
    const offAxes = [...ofKind("beam"), ...ofKind("wall")].filter(
      (line) => !spans.some(({ ends }) => covers(line, ends)),
    );
    places = [...spans, ...offAxes.map(({ points, ends }) => ({ points, ends }))];
  }
  // A wall replaces columns, beams and infills, so those have no targets along it.
  const walls = ["column", "beam", "infill"].includes(kind) ? ofKind("wall") : [];
  return places
    .filter(({ ends }) => !walls.some((wall) => covers(wall, ends)))
    .map((place) => ({ ...place, present: tool === "brace" ? undefined : own.find((one) => covers(one, place.ends)) }));
}
