import { layout, type Layout, type MemberLayout, type Model } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt } from "../engine/errors";
import { Fields, asOptions, button, fieldset, numberInput, segments, select } from "../parts/controls";
import { Part, element, remembered } from "../parts/part";
import { addBay, addSection, axes, place, removeBay, restack, setBay, storeyNumbers } from "../state/edits";
import { planDrawing, type Target } from "./plan-drawing";

const TOOLS = ["column", "turn", "beam", "wall"] as const;
type Kind = MemberLayout["kind"];

/** The index of the entry that placed a member, from a path such as `columns[3]`. */
const entryIndex = ({ path }: MemberLayout): number => Number(/\d+/.exec(path)?.[0]);

/** The plan of one storey at a time, with the storeys and the grid beside it. */
@element("itme-plan")
export class PlanEditor extends Part {
  @state() private chosenStorey = 1;
  @state() private tool: (typeof TOOLS)[number] = "column";
  @state() private everyStorey = true;
  @state() private chosenSections: Partial<Record<Kind, string>> = {};
  @state() private beamLoads?: { dead: number; live: number };
  @state() private width = 0;
  private readonly layout = remembered((model: Model) => attempt(() => layout(model)).value);
  /** While a section has a fault the members cannot be laid out, and the last plan stays. */
  private lastLayout?: Layout;
  private readonly observer = new ResizeObserver(() =>
    requestAnimationFrame(() => (this.width = this.querySelector(".scrolls")?.clientWidth ?? 0)),
  );

  private get storey(): number {
    return Math.min(this.chosenStorey, this.session.model.storeys.length);
  }

  private get kind(): Kind {
    return this.tool === "turn" ? "column" : this.tool;
  }

  private get sectionNames(): string[] {
    return Object.entries(this.session.model.sections).flatMap(([name, { type }]) =>
      type === `rc-${this.kind}` || type === "generic" ? [name] : [],
    );
  }

  private get section(): string | undefined {
    return this.sectionNames.find((name) => name === this.chosenSections[this.kind]) ?? this.sectionNames[0];
  }

  /** Until the user types others, new beams get the loads of the first ones. */
  private get loads(): { dead: number; live: number } {
    const { dead = 0, live = 0 } = this.session.model.beams?.[0] ?? {};
    return this.beamLoads ?? { dead, live };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }

  override render(): TemplateResult {
    const { session, texts, storey, kind, width } = this;
    const { model, error } = session;
    this.lastLayout = this.layout(model) ?? this.lastLayout;
    const plan = planDrawing({
      model,
      storey,
      kind,
      width,
      layout: this.lastLayout,
      title: texts.storeyNumber(String(storey)),
      isFaulty: ({ member }) => Object.values(error?.params ?? {}).includes(member),
      describe: ({ from, to, member }) =>
        `${texts[kind]} ${from === to ? from : `${from}-${to}`}: ${member?.section ?? texts.empty}`,
      onTap: session.readonly ? undefined : (target) => this.tap(target),
    });
    const storeys = storeyNumbers(model).map((number) => [number, texts.storeyNumber(String(number))] as const);
    return html`<div class="with-side">
      <section class="card">
        <div class="toolbar">
          <div class="bare">${select(texts.storey, storeys, storey, (chosen) => (this.chosenStorey = chosen))}</div>
          ${session.readonly ? nothing : this.renderTools()}
        </div>
        <div class="scrolls" tabindex="0" role="group" aria-label=${texts.building}>${width ? plan : nothing}</div>
        ${session.readonly ? nothing : html`<small class="muted">${texts[`${this.tool}Hint`]}</small>`}
      </section>
      <section class="card">${this.renderStorey()}${this.renderBays("x")}${this.renderBays("y")}</section>
    </div>`;
  }

  private renderTools(): TemplateResult {
    const { session, texts, tool, kind, loads, section } = this;
    const sections = section
      ? select(
          texts.section,
          asOptions(this.sectionNames),
          section,
          (name) => (this.chosenSections = { ...this.chosenSections, [kind]: name }),
        )
      : nothing;
    const load = (key: "dead" | "live", label: string): TemplateResult =>
      numberInput(session, label, loads[key], (value) => void (this.beamLoads = { ...loads, [key]: value }));
    return html`${segments(
      texts.tool,
      TOOLS.map((one) => [one, texts[one]]),
      tool,
      (chosen) => (this.tool = chosen),
    )}
    ${tool === "turn" ? nothing : html`<div class="bare">${sections}</div>`}
    ${segments(
      texts.appliesTo,
      [
        [true, texts.allStoreys],
        [false, texts.thisStorey],
      ],
      this.everyStorey,
      (chosen) => (this.everyStorey = chosen),
    )}
    ${tool === "beam" ? html`<div class="row">${load("dead", texts.beamDead)}${load("live", texts.beamLive)}</div>` : nothing}`;
  }

  private tap({ from, to, member }: Target): void {
    const { tool, kind, loads } = this;
    const scope = this.everyStorey ? undefined : [this.storey];
    this.session.edit((model) => {
      if (tool === "turn") return this.turnColumns(model, from, scope);
      const section = this.section ?? addSection(model, `rc-${kind}`);
      const unlessThere = member?.section === section ? null : section;
      if (tool === "column") {
        const angle = member ? model.columns?.[entryIndex(member)]?.angle : 0;
        place(model, "columns", { at: [from], section: unlessThere, angle }, scope);
      } else if (tool === "wall") {
        place(
          model,
          "walls",
          { from: member?.points[0] ?? from, to: member?.points[1] ?? to, section: unlessThere },
          scope,
        );
      } else {
        // A beam that only changes its section keeps its loads, unless others have been typed.
        const { dead = 0, live = 0 } = (member && model.beams?.[entryIndex(member)]) ?? loads;
        const next = this.beamLoads ?? { dead, live };
        place(
          model,
          "beams",
          { from, to, ...next, section: next.dead === dead && next.live === live ? unlessThere : section },
          scope,
        );
      }
    });
  }

  /** Each storey's column keeps its own section, and storeys without one stay without. */
  private turnColumns(model: Model, point: string, scope?: number[]): void {
    const columns = this.lastLayout?.members.filter(
      ({ kind, points, storey }) => kind === "column" && points[0] === point && (scope?.includes(storey) ?? true),
    );
    const byEntry = new Map<number, number[]>();
    for (const column of columns ?? [])
      byEntry.set(entryIndex(column), [...(byEntry.get(entryIndex(column)) ?? []), column.storey]);
    for (const [{ section = null, angle = 0 } = {}, storeys] of [...byEntry].map(
      ([index, list]) => [model.columns?.[index], list] as const,
    )) {
      place(
        model,
        "columns",
        { at: [point], section, angle: (angle + 90) % 180 },
        storeys.length === model.storeys.length ? undefined : storeys,
      );
    }
  }

  private renderStorey(): TemplateResult {
    const { session, texts, storey } = this;
    const [fields, numbers] = [new Fields(session, ["storeys", storey - 1]), storeyNumbers(session.model)];
    const stack = (label: string, sources: number[], disabled = false): TemplateResult =>
      button(label, () => session.edit((model) => restack(model, sources)), { disabled });
    return fieldset(
      session,
      texts.storeyNumber(String(storey)),
      html`${fields.number(texts.height, "height")}
        ${(["slab", "dead", "live"] as const).map((key) => fields.number(texts[key], key, { optional: true }))}
        <div class="row full">
          ${stack(texts.addStorey, numbers.toSpliced(storey, 0, storey))}
          ${stack(
            texts.copyUp,
            numbers.map((number) => Math.min(number, storey)),
            storey === numbers.length,
          )}
          ${stack(texts.removeStorey, numbers.toSpliced(storey - 1, 1), numbers.length === 1)}
        </div>`,
    );
  }

  private renderBays(direction: "x" | "y"): TemplateResult {
    const { session, texts } = this;
    const list = axes(session.model, direction);
    const bays = list.slice(1).map(([name, at], index) => {
      const [before, start = 0] = list[index] ?? [];
      const set = (width: number): string | void =>
        width > 0 ? session.edit((model) => setBay(model, direction, index, width)) : texts.notPositive;
      return numberInput(session, `${before}–${name}`, Math.round((at - start) * 1e6) / 1e6, set);
    });
    return fieldset(
      session,
      texts.baysAlong(direction.toUpperCase()),
      html`<div class="fields narrow full">${bays}</div>
        <div class="row full">
          ${button(texts.addBay, () => session.edit((model) => addBay(model, direction)))}
          ${button(texts.removeBay, () => session.edit((model) => removeBay(model, direction)), { disabled: list.length < 3 })}
        </div>`,
    );
  }
}
