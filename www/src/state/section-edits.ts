// Changes to a model's materials and sections.
import type { Material, Model, Retrofit } from "itme/core";
import { entries, freeName, type Section } from "./edits";

export function renameSection(model: Model, from: string, to: string): void {
  model.sections = Object.fromEntries(
    Object.entries(model.sections).map(([name, section]) => [name === from ? to : name, section]),
  );
  for (const entry of entries(model)) if ("section" in entry && entry.section === from) entry.section = to;
  if (model.hinges?.[from])
    model.hinges = Object.fromEntries(
      Object.entries(model.hinges).map(([name, own]) => [name === from ? to : name, own]),
    );
}

export function removeSection(model: Model, name: string): void {
  delete model.sections[name];
  delete model.hinges?.[name];
}

export const materialNames = (model: Model, type: Material["type"]): string[] =>
  Object.entries(model.materials ?? {}).flatMap(([name, material]) => (material.type === type ? [name] : []));

export function addMaterial(model: Model, type: Material["type"]): string {
  const name = freeName(Object.keys(model.materials ?? {}), (count) => `M${count}`);
  model.materials = {
    ...model.materials,
    [name]: type === "rebar" ? { type, grade: "S420" } : type === "steel" ? { type, grade: "S275" } : { type, fc: 20 },
  };
  return name;
}

export type NewType = Exclude<Section["type"], "generic">;

function plainSection(model: Model, type: NewType): Section {
  const material = (kind: Material["type"]): string => materialNames(model, kind)[0] ?? addMaterial(model, kind);
  if (type === "steel") return { type, profile: "HEB240", steel: material(type) };
  const [concrete, rebar] = [material("concrete"), material("rebar")];
  const common = { concrete, rebar, cover: 25 };
  const hoops = { diameter: 8, spacing: 100, legs_b: 2, legs_h: 2, hook: 135 } as const;
  const plain: Record<typeof type, Section> = {
    "rc-column": {
      type: "rc-column",
      b: 300,
      h: 500,
      ...common,
      bars: { diameter: 16, along_b: 2, along_h: 4 },
      hoops,
    },
    "rc-circular": {
      type: "rc-circular",
      diameter: 450,
      ...common,
      bars: "8ø18",
      hoops: { diameter: 8, spacing: 100, hook: 135 },
    },
    infill: { type: "infill", masonry: "hollow-brick", thickness: 190 },
    "rc-beam": { type: "rc-beam", b: 250, h: 500, ...common, top: "4ø14", bottom: "3ø14", hoops },
    "rc-wall": {
      type: "rc-wall",
      thickness: 250,
      ...common,
      boundary: plainBoundary(),
      web: { vertical: "ø10/200", horizontal: "ø10/200" },
    },
  };
  return plain[type];
}

/** Adds a copy of a section, or else a plain one to start from, and returns its name. */
export function addSection(model: Model, type: NewType, like?: Section): string {
  // Turkish drawings call columns S, beams K, walls P, infills D and steel Ç.
  const prefix = { "rc-column": "S", "rc-beam": "K", "rc-wall": "P", "rc-circular": "S", infill: "D", steel: "Ç" }[
    type
  ];
  const name = freeName(Object.keys(model.sections), (count) => `${prefix}${count}`);
  model.sections[name] = structuredClone(like ?? plainSection(model, type));
  return name;
}

export function plainBoundary(): NonNullable<Extract<Section, { type: "rc-wall" }>["boundary"]> {
  return { length: 500, bars: "8ø14", hoops: { diameter: 8, spacing: 100, legs_b: 3, legs_h: 2, hook: 135 } };
}

/** A retrofit to start from. A jacket brings its own new materials. */
export function plainRetrofit(model: Model, type: Retrofit["type"]): Retrofit {
  if (type === "frp") return { type, plies: 2, thickness: 0.165, E: 230000, rupture_strain: 0.015 };
  if (type === "steel-jacket") return { type, thickness: 5, width: 50, spacing: 200, fy: 235 };
  model.materials = { C30: { type: "concrete", fc: 30 }, B420C: { type: "rebar", grade: "B420C" }, ...model.materials };
  const hoops = { diameter: 10, spacing: 100, legs_b: 2, legs_h: 2, hook: 135 } as const;
  const bars = { diameter: 16, along_b: 3, along_h: 5 };
  return { type, thickness: 100, concrete: "C30", rebar: "B420C", cover: 25, bars, hoops, continuous: true };
}

/** Whether any section, or any part of one, is made of a material. */
export function usesMaterial(part: unknown, type: string, name: string): boolean {
  const inner = typeof part === "object" && part !== null ? Object.entries(part) : [];
  return inner.some(([key, value]) => (key === type && value === name) || usesMaterial(value, type, name));
}
