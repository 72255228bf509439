// A storey's plan as SVG, with a target to tap at each crossing or each span.
import type { MemberLayout, Layout, Model } from "itme/core";
import { html, nothing, svg, type TemplateResult } from "lit";
import { nearestOnSegment } from "../parts/readout";
import { axes } from "../state/edits";

type Point = [number, number];

/** A crossing, or a span between two neighbouring crossings. */
export interface Target {
  from: string;
  to: string;
  centre: Point;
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
  describe: (target: Target) => string;
  /** Without this the plan is only shown. */
  onTap?: (target: Target) => void;
  /** The room on offer, px. */
  width: number;
  title: string;
}

const [MARGIN, TARGET, TALLEST] = [44, 44, 470];

function targets(model: Model, kind: MemberLayout["kind"], members: MemberLayout[]): Target[] {
  const [xs, ys] = [axes(model, "x"), axes(model, "y")];
  const steps: Point[] =
    kind === "column"
      ? [[0, 0]]
      : [
          [1, 0],
          [0, 1],
        ];
  const ofKind = members.filter((member) => member.kind === kind);
  return ys.flatMap(([row, y], j) =>
    xs.flatMap(([line, x], i) =>
      steps.flatMap(([di, dj]) => {
        const [next, above] = [xs[i + di], ys[j + dj]];
        if (!next || !above) return [];
        const ends: Point[] = [
          [x, y],
          [next[1], above[1]],
        ];
        const member = ofKind.find((one) => ends.every((end) => nearestOnSegment(end, ...one.ends).distance < 1e-4));
        return [
          {
            from: line + row,
            to: next[0] + above[0],
            centre: [(x + next[1]) / 2, (y + above[1]) / 2] as Point,
            member,
          },
        ];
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
  const scale = Math.max(fits, (1.1 * TARGET) / Math.max(1, Math.min(...gaps)));
  const place = ([x, y]: Point): Point => [MARGIN + scale * (x - left), MARGIN + scale * (top - y)];
  const corners = (points: Point[]): string => points.map(place).join(" ");
  const [across, down] = place([right, bottom]).map((far) => far + MARGIN) as Point;
  const members = layout?.members.filter((member) => member.storey === storey) ?? [];

  const label = ({ section, ends: [[x1, y1], [x2, y2]], kind: own }: MemberLayout): TemplateResult => {
    const [x, y] = place([(x1 + x2) / 2, (y1 + y2) / 2]);
    const [dx, dy] = own === "column" ? [11, -11] : x1 === x2 ? [9, 4] : [-8, -9];
    return svg`<text class="name" x=${x + dx} y=${y + dy}>${section}</text>`;
  };
  const target = (one: Target): TemplateResult => {
    const [x, y] = place(one.centre);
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
      ${xs.map(([name, x]) => svg`<path class="axis" d="M${place([x, 0])[0]} 22V${down - 28}" /><text x=${place([x, 0])[0]} y=${down - 8}>${name}</text>`)}
      ${ys.map(([name, y]) => svg`<path class="axis" d="M26 ${place([0, y])[1]}H${across - 22}" /><text x="12" y=${place([0, y])[1] + 4}>${name}</text>`)}
      ${members.toReversed().map((member) => svg`<polygon class="${member.kind} ${isFaulty(member) ? "faulty" : ""}" points=${corners(member.outline)} />`)}
      ${members.filter((member) => member.kind === kind).map(label)}
    </g>
    ${onTap ? targets(model, kind, members).map(target) : nothing}
  </svg>`;
}
