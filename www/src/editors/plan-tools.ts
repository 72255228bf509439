// Each tool's own settings, and what it writes on the plan.
import type { Layout } from "itme/core";
import { nothing, type TemplateResult } from "lit";
import { numberInput, select, type Option } from "../parts/controls";
import type { Session } from "../state/session";
import { formatNumber } from "../texts";
import type { Caption } from "./plan-drawing";
import { entryIndex, type Settings } from "./plan-taps";
import { centreOf, type Point, type Tool } from "./plan-targets";

type NumberKey = { [Key in keyof Settings]-?: Settings[Key] extends number | undefined ? Key : never }[keyof Settings];

export function toolSettings(
  session: Session,
  tool: Tool,
  settings: Settings,
  change: (changes: Settings) => void,
): unknown {
  const { texts } = session;
  const number = (key: NumberKey, label: string, hint = texts.keepLoad): TemplateResult =>
    numberInput(session, label, settings[key], (value) => change({ [key]: Number.isNaN(value) ? undefined : value }), {
      optional: true,
      hint,
    });
  const choice = <Key extends keyof Settings>(
    key: Key,
    label: string,
    options: Option<Settings[Key]>[],
  ): TemplateResult =>
    select(label, [[undefined, texts.asItIs], ...options], settings[key], (value) => change({ [key]: value }));
  const pinned = (first: string, second: string): TemplateResult =>
    choice("pinned", texts.pinned, [
      [null, texts.none],
      ["i", session.say({ code: first })],
      ["j", session.say({ code: second })],
      ["both", texts.bothEndsPinned],
    ]);
  switch (tool) {
    case "column":
      return [
        pinned("foot", "head"),
        number("freeX", texts.freeLength("X"), texts.freeHint),
        number("freeY", texts.freeLength("Y"), texts.freeHint),
      ];
    case "beam":
    case "skew":
      return [number("dead", texts.beamDead), number("live", texts.beamLive), pinned("end_i", "end_j")];
    case "wall":
      return choice("group", texts.group, [
        [null, texts.none],
        ...["G1", "G2", "G3", "G4"].map((name): Option<string> => [name, name]),
      ]);
    case "infill":
      return [
        number("opening", texts.opening),
        choice("cuts_diagonal", texts.cutsDiagonal, [
          [false, session.say({ code: "no" })],
          [true, session.say({ code: "yes" })],
        ]),
      ];
    case "bay":
      return [
        number("opening", texts.opening, texts.openingHint),
        (["slab", "dead", "live"] as const).map((key) => number(key, texts[`${key}OfBay`], texts.fromStorey)),
      ];
    case "overhang":
      return [
        number("length", texts.overhangLength, texts.overhangDefault),
        number("wall", texts.edgeWall, ""),
        number("live", texts.liveOfBay, texts.fromStorey),
      ];
    case "load":
      return [number("dead", "G (kN)", ""), number("live", "Q (kN)", "")];
    case "brace":
    case "turn":
      return nothing;
  }
}

export function captions({ model, language }: Session, layout: Layout, storey: number, tool: Tool): Caption[] {
  const text = (...parts: unknown[]): string =>
    parts
      .flatMap((part) =>
        typeof part === "number" && part
          ? [formatNumber(part, language)]
          : typeof part === "string" && part
            ? [part]
            : [],
      )
      .join(" · ");
  const sum = ({ dead = 0, live = 0 }: { dead?: number; live?: number } = {}): string =>
    dead || live ? (live ? [dead, live] : [dead]).map((load) => formatNumber(load, language)).join("+") : "";
  const percent = (share = 0): string => (share ? `${Math.round(100 * share)} %` : "");
  const spot = (at: Point, words: string): Caption => ({ ends: [at, at], text: words });
  if (tool === "infill")
    return layout.infills
      .filter((one) => one.storey === storey)
      .map((one) => {
        const entry = model.infills?.[entryIndex(one)];
        return { ends: one.ends, text: text(entry?.section, percent(entry?.opening)) };
      });
  if (tool === "load")
    return layout.points.flatMap(([name, at]) =>
      (model.point_loads ?? [])
        .filter((load) => load.at === name && (load.storeys?.includes(storey) ?? true))
        .map((load) => spot(at, `${sum(load)} kN`)),
    );
  if (tool === "bay" || tool === "overhang")
    return layout.slabs
      .filter((slab) => slab.storey === storey && slab.path.startsWith(tool))
      .map((slab) => {
        const centre = centreOf(slab.outline);
        const [bay, overhang] = [model.bays?.[entryIndex(slab)], model.overhangs?.[entryIndex(slab)]];
        const own = [
          bay?.slab && `${bay.slab} mm`,
          bay?.dead !== undefined && `G ${text(bay.dead) || 0}`,
          bay?.live !== undefined && `Q ${text(bay.live) || 0}`,
        ];
        return spot(centre, tool === "bay" ? text(...own, percent(slab.opening)) : `${text(overhang?.length)} m`);
      });
  const kind = tool === "turn" ? "column" : tool === "skew" ? "beam" : tool;
  return layout.members
    .filter((one) => one.storey === storey && one.kind === kind)
    .map((one) => {
      const index = entryIndex(one);
      const free = model.columns?.[index]?.free_length;
      const more = {
        beam: [sum(model.beams?.[index])],
        wall: [model.walls?.[index]?.group],
        brace: [],
        column: [free?.x, free?.y],
      }[one.kind];
      return { ends: one.ends, text: text(one.section, ...more) };
    });
}
