// What a tap on the plan does to the model.
import { layout, type Layout, type MemberLayout, type Model, type Pinned } from "itme/core";
import { attempt } from "../engine/errors";
import { placeByStorey, storeyNumbers, type EntryOf, type List } from "../state/edits";
import { covers, type Target, type Tool } from "./plan-targets";

/** What the user has set for a tool. For a member, each that is missing stays as it is, and null or 0 clears it. */
export interface Settings {
  dead?: number;
  live?: number;
  slab?: number;
  pinned?: Pinned | null;
  freeX?: number;
  freeY?: number;
  group?: string | null;
  opening?: number;
  cuts_diagonal?: boolean;
  length?: number;
  wall?: number;
}

export interface Tap extends Target {
  tool: Tool;
  section: string;
  /** The storey on screen. */
  storey: number;
  /** Storeys from 1, or undefined for all of them. */
  scope?: number[];
  settings: Settings;
}

/** The index of the entry that placed something, from a path such as `columns[3]`. */
export const entryIndex = ({ path }: { path: string }): number => Number(/\d+/.exec(path)?.[0]);

/** While a size or a load has a fault, the members are laid out without any, so that the plan stays true. */
export function planLayout(model: Model): Layout | undefined {
  const { format, grid, columns, braces, infills } = model;
  const plain = { type: "generic", E: 1000, G: 1000, A: 1, I_major: 1, I_minor: 1, J: 1 } as const;
  const masonry = { type: "infill", masonry: "hollow-brick", thickness: 200 } as const;
  const skeleton = (): Model => ({
    ...{ format, grid, columns, braces, infills },
    storeys: model.storeys.map(() => ({ height: 3 })),
    walls: model.walls?.map((wall) => ({ ...wall, group: undefined })),
    beams: model.beams?.map((beam) => ({ ...beam, dead: 0, live: 0 })),
    sections: Object.fromEntries(
      Object.entries(model.sections).map(([name, { type }]) => [name, type === "infill" ? masonry : plain]),
    ),
  });
  return attempt(() => layout(model)).value ?? attempt(() => layout(skeleton())).value;
}

/** An entry's keys with the given ones in their place. A key that comes to nothing is left out. */
function merged<Keys extends object>(old: Keys, given: { [Key in keyof Keys]?: Keys[Key] | null }): Keys {
  const entries = Object.entries(old).map(([key, value]: [string, unknown]) => [
    key,
    given[key as keyof Keys] === undefined ? value : given[key as keyof Keys],
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value)) as Keys;
}

/** Whatever the tap does not ask to change, such as a load or an angle, stays as each storey has it. */
function tapMember(
  model: Model,
  { members, infills }: Layout,
  { tool, points, ends, present, scope, settings, ...tap }: Tap,
): void {
  const old = structuredClone(model);
  const [from = "", to = ""] = tool === "wall" ? (present?.points ?? points) : points;
  const ofStorey = (kind: MemberLayout["kind"], storey: number): MemberLayout[] =>
    members.filter((one) => one.kind === kind && one.storey === storey);
  const entryAt = <Name extends List>(list: Name, placed?: { path: string }): Partial<EntryOf<Name>> =>
    (placed && old[list]?.[entryIndex(placed)]) ?? {};
  const there = (kind: MemberLayout["kind"], storey: number): MemberLayout | undefined =>
    ofStorey(kind, storey).find((one) => covers(one, ends));
  /** A tap that would change nothing in the storey on screen removes the member instead. */
  const place = <Name extends "columns" | "beams" | "walls" | "infills">(
    list: Name,
    where: object,
    keys: (storey: number, given: Settings) => object,
  ): void => {
    const isSame = JSON.stringify(keys(tap.storey, settings)) === JSON.stringify(keys(tap.storey, {}));
    const section =
      (entryAt(list, present) as { section?: string }).section === tap.section && isSame ? null : tap.section;
    placeByStorey(model, list, scope, (storey) => ({
      ...where,
      section,
      ...(section === null ? {} : keys(storey, settings)),
    }));
  };

  if (tool === "wall")
    return place("walls", { from, to }, (storey, given) =>
      merged({ group: entryAt("walls", there("wall", storey)).group }, given),
    );
  if (tool === "infill")
    return place("infills", { from, to }, (storey, given) => {
      const { opening, cuts_diagonal } = entryAt(
        "infills",
        infills.find((one) => one.storey === storey && covers(one, ends)),
      );
      return merged({ opening, cuts_diagonal }, given);
    });
  if (tool === "beam" || tool === "skew")
    return place("beams", { from, to }, (storey, given) => {
      // A new beam on an axis takes the loads of one on the same line, or else of any in its storey.
      const [all, axis] = [tool === "beam" ? ofStorey("beam", storey) : [], ends[0][0] === ends[1][0] ? 0 : 1] as const;
      const { dead, live } = entryAt(
        "beams",
        there("beam", storey) ?? all.find((one) => one.ends.every((end) => end[axis] === ends[0][axis])) ?? all[0],
      );
      return merged({ dead, live, pinned: entryAt("beams", there("beam", storey)).pinned }, given);
    });
  const columnKeys = (storey: number, { pinned, freeX, freeY }: Settings): Partial<EntryOf<"columns">> => {
    const own = entryAt("columns", there("column", storey));
    const free = merged({ x: own.free_length?.x, y: own.free_length?.y }, { x: freeX, y: freeY });
    return {
      angle: own.angle ?? 0,
      ...merged({ pinned: own.pinned, free_length: Object.keys(free).length ? free : undefined }, { pinned }),
    };
  };
  if (tool === "column") return place("columns", { at: [from] }, columnKeys);
  placeByStorey(model, "columns", scope, (storey) => {
    const [column, { angle = 0, ...keys }] = [there("column", storey), columnKeys(storey, {})];
    return column && { at: [from], section: column.section, angle: (angle + 90) % 180, ...keys };
  });
}

/** A tap puts the typed loads there, or takes them away if they are there already. */
function tapLoad<Name extends "bays" | "overhangs" | "point_loads">(
  model: Model,
  list: Name,
  entry: EntryOf<Name>,
  { storey, scope }: Tap,
): void {
  const filled = (own: object): string =>
    JSON.stringify(
      Object.entries(own)
        .filter(([key, value]) => key !== "storeys" && value)
        .sort(),
    );
  const isThere = (model[list] ?? []).some(
    (own) => (own.storeys ?? storeyNumbers(model)).includes(storey) && filled(own) === filled(entry),
  );
  placeByStorey(model, list, scope, () => entry, !isThere);
}

/** The first point is the brace's foot. Drawing the same brace again removes it. */
function tapBrace(
  model: Model,
  { members }: Layout,
  { points: [from = "", to = ""], section, storey, scope }: Tap,
): void {
  const isThere = members.some(
    (one) =>
      one.kind === "brace" &&
      one.storey === storey &&
      one.section === section &&
      one.points[0] === from &&
      one.points[1] === to,
  );
  placeByStorey(model, "braces", scope, () => ({ from, to, section: isThere ? null : section }));
}

export function applyTap(model: Model, layout: Layout, tap: Tap): void {
  const { points, settings } = tap;
  const [[from = "", to = ""], { dead, live, slab, opening, wall, length = 1.5 }] = [points, settings];
  if (tap.tool === "bay") tapLoad(model, "bays", { corners: points, slab, dead, live, opening }, tap);
  else if (tap.tool === "overhang") tapLoad(model, "overhangs", { from, to, length, live, wall }, tap);
  else if (tap.tool === "load") tapLoad(model, "point_loads", { at: from, dead, live }, tap);
  else if (tap.tool === "brace") tapBrace(model, layout, tap);
  else tapMember(model, layout, tap);
}
