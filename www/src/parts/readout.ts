import type { Chart, PlotArea } from "itme/core";

type Point = [number, number];

export interface Readout {
  series: string;
  value: Point;
  /** On the canvas, px. */
  at: Point;
}

/** The share of the way along a segment that is nearest to a point, and the distance to it. */
export function nearestOnSegment([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): { share: number; distance: number } {
  const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
  const share = Math.min(1, Math.max(0, along));
  return { share, distance: Math.hypot(x1 + share * (x2 - x1) - x, y1 + share * (y2 - y1) - y) };
}

export const between = ([x1, y1]: Point, [x2, y2]: Point, share: number): Point => [
  x1 + share * (x2 - x1),
  y1 + share * (y2 - y1),
];

/** The point of a chart that is nearest to the pointer. Marks and the bold curve win when it is close. */
export function readChart(chart: Chart, { pixels, values }: PlotArea, pointer: Point): Readout | undefined {
  const place = (value: Point): Point =>
    ([0, 1] as const).map((axis) => {
      const share = (value[axis] - values[0][axis]) / (values[1][axis] - values[0][axis]);
      return pixels[0][axis] + share * (pixels[1][axis] - pixels[0][axis]);
    }) as Point;
  let [best, least]: [Readout | undefined, number] = [undefined, Infinity];
  for (const { name, stroke, points } of chart.series) {
    points.forEach((start, index) => {
      const end = stroke === "marks" ? start : (points[index + 1] ?? start);
      const { share, distance } = nearestOnSegment(pointer, place(start), place(end));
      const score = distance - (stroke === "marks" && distance < 12 ? 12 : stroke === "bold" ? 2 : 0);
      if (score >= least) return;
      const value = between(start, end, share);
      [best, least] = [{ series: name, value, at: place(value) }, score];
    });
  }
  return best;
}
