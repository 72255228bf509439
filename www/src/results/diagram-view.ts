import type { Forces, Layout, MemberDiagram, MemberLayout } from "itme/core";
import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { DesignForces } from "../engine/jobs";
import { segments, select, type Option } from "../parts/controls";
import { element } from "../parts/part";
import { axes } from "../state/edits";
import { formatNumber } from "../texts";
import { FIRST_LOOK, Scene, type Shown } from "./scene";

type Quantity = "moment" | "shear" | "axial";
const UNITS: Record<Quantity, string> = { moment: "kNm", shear: "kN", axial: "kN" };

/** Whether a column or wall lies with its width, and not its depth, along x (0) or y (1). */
function liesAcross({ kind, direction }: MemberLayout, along: 0 | 1): boolean {
  return kind !== "beam" && Math.abs(direction[along]) < Math.SQRT1_2;
}

function valuesOf(forces: Forces, quantity: Quantity, minor: boolean): [number, number] {
  if (quantity === "moment") return minor ? forces.moments_minor : forces.moments_major;
  const value = quantity === "axial" ? forces.axial : forces.shears[minor ? 1 : 0];
  return [value, value];
}

/** The members' forces, drawn on one frame or on the whole building, in the plane of the earthquake. */
@element("itme-diagram-view")
export class DiagramView extends Scene {
  @property({ attribute: false }) forces!: DesignForces;
  @state() private quantity: Quantity = "moment";
  @state() private envelope = false;
  /** The axis of the frame that is shown, or null for the whole building. Until one is picked, the first. */
  @state() private line?: string | null;
  @state() private picked?: string;
  private faced?: string;

  constructor() {
    super();
    this.addEventListener("pick", (event) => (this.picked = (event as CustomEvent<string>).detail));
  }

  private get along(): 0 | 1 {
    return this.forces.result.direction.endsWith("x") ? 0 : 1;
  }

  private get frames(): [name: string, members: number[]][] {
    const across = this.along === 0 ? 1 : 0;
    const on = (at: number): number[] =>
      this.forces.layout.members.flatMap(({ ends }, index) =>
        ends.every((end) => Math.abs(end[across] - at) < 1e-3) ? [index] : [],
      );
    const frames = axes(this.session.model, across ? "y" : "x").map(([name, at]): [string, number[]] => [name, on(at)]);
    return frames.filter(([, members]) => members.length > 0);
  }

  private get frame(): [name: string, members: number[]] | undefined {
    return this.line === null ? undefined : (this.frames.find(([name]) => name === this.line) ?? this.frames[0]);
  }

  override render(): TemplateResult {
    const { texts } = this;
    const lines = this.frames.map(([name]): Option<string | null> => [name, texts.frameOn(name)]);
    const quantities = (["moment", "shear", "axial"] as const).map((one) => [one, texts[`${one}Diagram`]] as const);
    return html`<div class="heading"><h3>${texts.diagrams(UNITS[this.quantity])}</h3></div>
      <div class="toolbar">
        <div class="bare">
          ${select(texts.shown, [...lines, [null, texts.wholeBuilding]], this.frame?.[0] ?? null, (line) => (this.line = line))}
        </div>
        ${segments(texts.force, quantities, this.quantity, (quantity) => (this.quantity = quantity))}
        ${segments(
          texts.loadCase,
          [
            [false, texts.thisDirection],
            [true, texts.envelope],
          ],
          this.envelope,
          (chosen) => (this.envelope = chosen),
        )}
      </div>
      ${this.renderCanvas(texts.diagramView)}
      <small class="muted" role="status">${this.reading() ?? texts.diagramHint}</small>`;
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    const facing = this.frame ? String(this.along) : "whole";
    if (facing !== this.faced) [this.yaw, this.pitch] = this.frame ? [(-this.along * Math.PI) / 2, 0] : FIRST_LOOK;
    this.faced = facing;
  }

  private diagram(index: number): Omit<MemberDiagram, "member"> | undefined {
    const [member, found] = [this.forces.layout.members[index], this.forces.result.members[index]];
    if (!member || !found || (this.quantity === "axial" && member.kind === "beam")) return undefined;
    const minor = liesAcross(member, this.along);
    return { minor, values: valuesOf(this.envelope ? found.envelope : found, this.quantity, minor) };
  }

  private reading(): string | undefined {
    const values = this.diagram(this.forces.layout.members.findIndex(({ member }) => member === this.picked))?.values;
    const texts = values
      ?.slice(0, this.quantity === "moment" ? 2 : 1)
      .map((value) => formatNumber(Math.round(10 * value) / 10, this.session.language));
    return texts && `${this.picked}: ${texts.join(" → ")} ${UNITS[this.quantity]}`;
  }

  protected shown(): Shown {
    const whole = this.forces.layout;
    const indices = this.frame?.[1] ?? whole.members.map((_, index) => index);
    const layout: Layout = this.frame
      ? { ...whole, slabs: [], infills: [], members: indices.flatMap((index) => whole.members[index] ?? []) }
      : whole;
    const diagrams = indices.flatMap((index, member) => {
      const diagram = this.diagram(index);
      return diagram ? [{ member, ...diagram }] : [];
    });
    const selected = layout.members.findIndex(({ member }) => member === this.picked);
    return { layout, floors: [], centres: [], marks: [], diagrams, selected: selected < 0 ? null : selected };
  }
}
