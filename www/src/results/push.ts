// Reading a push at a point between those that the core gives.
import type { Case, Direction, FloorMotion, Layout, MemberMark } from "itme/core";
import { ZONES, memberIndices } from "./sway";

export const directionLabel = (direction: Direction): string => direction.toUpperCase().replace("-", "−");
export const directionOption = (direction: Direction): [Direction, string] => [direction, directionLabel(direction)];

export const lastRoof = ({ curve }: Case): number => curve.roof.at(-1) ?? 0;

/** The two entries of an ascending list on either side of a value, and the share of the way between them. */
function bracket(list: number[], at: number): [number, number, number] {
  const found = list.findIndex((value) => value >= at);
  const after = found < 0 ? list.length - 1 : found;
  const [start = 0, end = 0] = [list[after - 1], list[after]];
  return [Math.max(0, after - 1), after, end > start ? Math.min(1, (at - start) / (end - start)) : 1];
}

const mix = (from = 0, to = 0, share: number): number => from + share * (to - from);

export function shearAt({ curve }: Case, roof: number): number {
  const [before, after, share] = bracket(curve.roof, roof);
  return mix(curve.shear[before], curve.shear[after], share);
}

export function floorsAt({ steps }: Case, roof: number): FloorMotion[] {
  const [before, after, share] = bracket(
    steps.map((step) => step.roof),
    roof,
  );
  return (steps[after]?.floors ?? []).map((to, floor) => {
    const from = steps[before]?.floors[floor];
    return {
      x: mix(from?.x, to.x, share),
      y: mix(from?.y, to.y, share),
      rotation: mix(from?.rotation, to.rotation, share),
    };
  });
}

export function marksAt({ members }: Case, layout: Layout, roof: number): MemberMark[] {
  const indices = memberIndices(layout);
  const reached = (at: number | null): boolean => at !== null && at <= roof * (1 + 1e-9);
  return members.flatMap(({ member: name, hinges, brittle_from, drift, zone }) => {
    const member = indices.get(name) ?? -1;
    const marks = hinges.flatMap(({ position, enters }): MemberMark[] => {
      const ink = ZONES[enters.filter(reached).length - 1];
      return ink ? [{ member, position, ink }] : [];
    });
    if (drift?.zone === zone && zone !== "limited") marks.push({ member, position: 0.5, ink: zone });
    return reached(brittle_from) ? [...marks, { member, position: 0.5, ink: "brittle" as const }] : marks;
  });
}
