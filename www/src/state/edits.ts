// Changes to a model's structure that touch more than one key.
import type { BeamEntry, ColumnEntry, Model, WallEntry } from "itme/core";

export type Section = Model["sections"][string];
export type Axis = [name: string, at: number];
type Entry = ColumnEntry | BeamEntry | WallEntry;
/** Storeys from 1, or undefined for all of them. */
type Scope = number[] | undefined;

const LISTS = ["columns", "beams", "walls"] as const;

export const entries = (model: Model): Entry[] => LISTS.flatMap((list): Entry[] => model[list] ?? []);
export const storeyNumbers = (model: Model): number[] => model.storeys.map((_, index) => index + 1);
export const axes = (model: Model, direction: "x" | "y"): Axis[] =>
  Object.entries(model.grid[direction]).sort((a, b) => a[1] - b[1]);

function keepEntries(model: Model, keep: (entry: Entry) => boolean): void {
  for (const list of LISTS) Object.assign(model, { [list]: (model[list] ?? []).filter(keep) });
}

/** Rebuilds the storeys so that each is a copy of the old one whose number stands in its place in `sources`. */
export function restack(model: Model, sources: number[]): void {
  model.storeys = sources.flatMap((source) => structuredClone(model.storeys[source - 1]) ?? []);
  for (const entry of entries(model)) {
    const old = entry.storeys;
    if (old) entry.storeys = storeyNumbers(model).filter((_, index) => old.includes(sources[index] ?? 0));
  }
  keepEntries(model, (entry) => entry.storeys?.length !== 0);
}

/** An entry's place, if it has only one. */
function placeOf(entry: Entry): string | undefined {
  if ("at" in entry) return entry.at !== "all" && entry.at.length === 1 ? entry.at[0] : undefined;
  return entry.from === undefined ? undefined : JSON.stringify([entry.from, entry.to].sort());
}

/**
 * Adds entries for one place: one for each set of storeys that gets the same. Earlier entries that they
 * wholly hide are dropped, so that tapping does not grow the file.
 */
export function placeByStorey<List extends (typeof LISTS)[number]>(
  model: Model,
  list: List,
  scope: Scope,
  entryFor: (storey: number) => NonNullable<Model[List]>[number] | undefined,
): void {
  const added = new Map<string, Entry & { storeys: number[] }>();
  for (const storey of scope ?? storeyNumbers(model)) {
    const entry = entryFor(storey);
    const key = JSON.stringify(entry);
    if (entry) added.set(key, { ...entry, storeys: [...(added.get(key)?.storeys ?? []), storey] });
  }
  const entries = [...added.values()];
  const kept = ((model[list] ?? []) as Entry[]).filter((earlier) => {
    const hidden = entries.flatMap((entry) => (placeOf(entry) === placeOf(earlier) ? entry.storeys : []));
    const left = (earlier.storeys ?? storeyNumbers(model)).filter((storey) => !hidden.includes(storey));
    if (earlier.storeys) earlier.storeys = left;
    return left.length > 0;
  });
  const tidy = entries.map(({ storeys, ...entry }) =>
    storeys.length < model.storeys.length ? { ...entry, storeys } : entry,
  );
  Object.assign(model, { [list]: [...kept, ...tidy] });
}

/** Makes the bay after an axis wider or narrower, and moves the axes beyond it. */
export function setBay(model: Model, direction: "x" | "y", index: number, width: number): void {
  const sorted = axes(model, direction);
  const shift = width - ((sorted[index + 1]?.[1] ?? 0) - (sorted[index]?.[1] ?? 0));
  for (const [name, at] of sorted.slice(index + 1)) model.grid[direction][name] = Math.round((at + shift) * 1e6) / 1e6;
}

/** The first of `name(1)`, `name(2)` … that is not taken. */
export function freeName(taken: string[], name: (count: number) => string): string {
  for (let count = 1; ; count++) if (!taken.includes(name(count))) return name(count);
}

export function addBay(model: Model, direction: "x" | "y"): void {
  const [last, before] = axes(model, direction).reverse();
  const letters = (count: number): string =>
    (count > 26 ? letters(Math.floor((count - 1) / 26)) : "") + String.fromCharCode(65 + ((count - 1) % 26));
  const taken = [...Object.keys(model.grid.x), ...Object.keys(model.grid.y)];
  const name = freeName(taken, /^\d+$/.test(last?.[0] ?? "") ? String : letters);
  model.grid[direction][name] = Math.round(((last?.[1] ?? 0) + (last && before ? last[1] - before[1] : 4)) * 1e6) / 1e6;
}

/** Removes the last axis, and every mention of it and of its points. */
export function removeBay(model: Model, direction: "x" | "y"): void {
  const [name = ""] = axes(model, direction).at(-1) ?? [];
  const others = Object.keys(model.grid[direction === "x" ? "y" : "x"]);
  const gone = new Set([name, ...others.map((other) => (direction === "x" ? name + other : other + name))]);
  delete model.grid[direction][name];
  keepEntries(model, (entry) => {
    if ("at" in entry)
      return entry.at === "all" || (entry.at = entry.at.filter((point) => !gone.has(point))).length > 0;
    if ("along" in entry && Array.isArray(entry.along))
      return (entry.along = entry.along.filter((axis) => axis !== name)).length > 0;
    return !gone.has(entry.from ?? "") && !gone.has(entry.to ?? "");
  });
}

export function renameSection(model: Model, from: string, to: string): void {
  model.sections = Object.fromEntries(
    Object.entries(model.sections).map(([name, section]) => [name === from ? to : name, section]),
  );
  for (const entry of entries(model)) if (entry.section === from) entry.section = to;
}

export const materialNames = (model: Model, type: "concrete" | "rebar"): string[] =>
  Object.entries(model.materials ?? {}).flatMap(([name, material]) => (material.type === type ? [name] : []));

export function addMaterial(model: Model, type: "concrete" | "rebar"): string {
  const name = freeName(Object.keys(model.materials ?? {}), (count) => `M${count}`);
  model.materials = { ...model.materials, [name]: type === "rebar" ? { type, grade: "S420" } : { type, fc: 20 } };
  return name;
}

export type RcType = Exclude<Section["type"], "generic">;

/** Adds a copy of a section, or else a plain one to start from, and returns its name. */
export function addSection(model: Model, type: RcType, like?: Section): string {
  const [concrete = "", rebar = ""] = (["concrete", "rebar"] as const).map(
    (kind) => materialNames(model, kind)[0] ?? addMaterial(model, kind),
  );
  const common = { concrete, rebar, cover: 25 };
  const hoops = { diameter: 8, spacing: 100, legs_b: 2, legs_h: 2, hook: 135 } as const;
  const plain: Record<RcType, Section> = {
    "rc-column": {
      type: "rc-column",
      b: 300,
      h: 500,
      ...common,
      bars: { diameter: 16, along_b: 2, along_h: 4 },
      hoops,
    },
    "rc-beam": { type: "rc-beam", b: 250, h: 500, ...common, top: "4ø14", bottom: "3ø14", hoops },
    "rc-wall": {
      type: "rc-wall",
      thickness: 250,
      ...common,
      boundary: plainBoundary(),
      web: { vertical: "ø10/200", horizontal: "ø10/200" },
    },
  };
  // Turkish drawings call columns S, beams K and walls P.
  const prefix = { "rc-column": "S", "rc-beam": "K", "rc-wall": "P" }[type];
  const name = freeName(Object.keys(model.sections), (count) => `${prefix}${count}`);
  model.sections[name] = structuredClone(like ?? plain[type]);
  return name;
}

export function plainBoundary(): NonNullable<Extract<Section, { type: "rc-wall" }>["boundary"]> {
  return { length: 500, bars: "8ø14", hoops: { diameter: 8, spacing: 100, legs_b: 3, legs_h: 2, hook: 135 } };
}

/** The keys and indices from the model down to a value. */
export type Path = (string | number)[];

/** As the core writes it in an error. */
export const pathText = (path: Path): string =>
  path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth ? `.${key}` : key)).join("");

/** The storey that a path such as `storeys[2].height` lies in. */
export const storeyOfPath = (path: string): number | undefined =>
  Number(/^storeys\[(\d+)/.exec(path)?.[1]) + 1 || undefined;

export const sectionOfPath = (model: Model, path: string): string | undefined =>
  Object.keys(model.sections).find((name) => path.startsWith(`sections.${name}.`));

type Tree = Record<string | number, unknown>;

export const valueAt = (model: Model, path: Path): unknown =>
  path.reduce<unknown>((branch, key) => (branch as Tree | undefined)?.[key], model);

/** Undefined removes the key. */
export function setAt(model: Model, path: Path, value: unknown): void {
  const parent = path
    .slice(0, -1)
    .reduce<Tree>((branch, key) => (branch[key] ??= {}) as Tree, model as unknown as Tree);
  const key = path.at(-1) ?? "";
  if (value === undefined) delete parent[key];
  else parent[key] = value;
}
