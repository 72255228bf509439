// A storey's plan as SVG, with a target to tap at each crossing or each span.
import type { MemberLayout, Layout, Model } from "itme/core";
import { html, nothing, svg, type TemplateResult } from "lit";
import { between, nearestOnSegment } from "../parts/readout";
import { axes } from "../state/edits";

type Point = [number, number];

/** A crossing, or a span between two neighbouring crossings. */
export interface Target {
  from: string;
  to: string;
  ends: [Point, Point];
  /** The member of the tool's kind that is there now. */
  member?: MemberLayout;
}

export interface PlanView {
  model: Model;
  layout?: Layout;
  storey: number;
  kind: MemberLayout["kind"];
  /** The member or entry that the core complains of. */
  isFaulty: (member: MemberLayout) => boolean;
  /** What is written beside a member. */
  caption: (member: MemberLayout) => string;
  describe: (target: Target) => string;
  /** Without this the plan is only shown. */
  onTap?: (target: Target) => void;
  /** The room on offer, px. */
  width: number;
  title: string;
}

const [MARGIN, TARGET, TALLEST] = [36, 44, 470];

/** Whether a member lies on all of some points. */
export const covers = (member: MemberLayout, points: Point[]): boolean =>
  points.every((point) => nearestOnSegment(point, ...member.ends).distance < 1e-4);

/** A wall replaces columns and beams, so those have no targets along it. */
function targets(model: Model, kind: MemberLayout["kind"], members: MemberLayout[]): Target[] {
  const [xs, ys] = [axes(model, "x"), axes(model, "y")];
  const steps: Point[] =
    kind === "column"
      ? [[0, 0]]
      : [
          [1, 0],
          [0, 1],
        ];
  return ys.flatMap(([row, y], j) =>
    xs.flatMap(([line, x], i) =>
      steps.flatMap(([di, dj]) => {
        const [next, above] = [xs[i + di], ys[j + dj]];
        if (!next || !above) return [];
        const ends: [Point, Point] = [
          [x, y],
          [next[1], above[1]],
        ];
        const member = members.find((one) => (one.kind === kind || one.kind === "wall") && covers(one, ends));
        return member && member.kind !== kind ? [] : [{ from: line + row, to: next[0] + above[0], ends, member }];
      }),
    ),
  );
}

export function planDrawing({
  model,
  layout,
  storey,
  kind,
  isFaulty,
  caption,
  describe,
  onTap,
  width,
  title,
}: PlanView): TemplateResult {
  const [xs, ys] = [axes(model, "x"), axes(model, "y")];
  const [left = 0, right = 0, bottom = 0, top = 0] = [xs[0], xs.at(-1), ys[0], ys.at(-1)].map((axis) => axis?.[1]);
  const gaps = [xs, ys].flatMap((list) => list.slice(1).map(([, at], index) => at - (list[index]?.[1] ?? 0)));
  // The plan grows beyond its room, and scrolls, before its targets get too close for a finger.
  const fits = Math.min((width - 2 * MARGIN) / (right - left || 1), (TALLEST - 2 * MARGIN) / (top - bottom || 1));
  const scale = Math.max(fits, TARGET / Math.max(1, Math.min(...gaps)));
  const place = ([x, y]: Point): Point => [MARGIN + scale * (x - left), MARGIN + scale * (top - y)];
  const corners = (points: Point[]): string => points.map(place).join(" ");
  const [across, down] = place([right, bottom]).map((far) => far + MARGIN) as Point;
  const members = layout?.members.filter((member) => member.storey === storey) ?? [];

  const label = (member: MemberLayout): TemplateResult => {
    const [x, y] = place(between(...member.ends, 0.5));
    const upright = member.kind !== "column" && member.ends[0][0] === member.ends[1][0];
    const [dx, dy] = member.kind === "column" ? [16, -11] : [0, -9];
    return svg`<text class="name" transform="translate(${x} ${y}) rotate(${upright ? -90 : 0})" x=${dx} y=${dy}>${caption(member)}</text>`;
  };
  const target = (one: Target): TemplateResult => {
    const [x, y] = place(between(...one.ends, 0.5));
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onTap?.(one);
    };
    return svg`<g class="target" role="button" tabindex="0" aria-label=${describe(one)} @click=${() => onTap?.(one)} @keydown=${onKey}>
      <circle cx=${x} cy=${y} r=${TARGET / 2} />${one.member ? nothing : svg`<path d="M${x - 5} ${y}h10m-5-5v10" />`}</g>`;
  };
  return html`<svg class="plan" width=${across} height=${down} role="group" aria-label=${title}>
    <g aria-hidden="true">
      ${layout?.slabs.filter((slab) => slab.storey === storey).map(({ outline }) => svg`<polygon class="slab" points=${corners(outline)} />`)}
      ${xs.map(([name, x]) => svg`<path class="axis" d="M${place([x, 0])[0]} 22V${down - 18}" /><text x=${place([x, 0])[0]} y=${down - 2}>${name}</text>`)}
      ${ys.map(([name, y]) => svg`<path class="axis" d="M18 ${place([0, y])[1]}H${across - 22}" /><text x="8" y=${place([0, y])[1] + 4}>${name}</text>`)}
      ${members.toReversed().map((member) => svg`<polygon class="${member.kind} ${isFaulty(member) ? "faulty" : ""}" points=${corners(member.outline)} />`)}
      ${members.filter((member) => member.kind === kind).map(label)}
    </g>
    ${onTap ? targets(model, kind, members).map(target) : nothing}
  </svg>`;
}
