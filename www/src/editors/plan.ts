import type { Layout, MemberLayout } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { Fields, asOptions, button, fieldset, numberInput, segments, select } from "../parts/controls";
import { Part, element, remembered } from "../parts/part";
import { addBay, addSection, axes, removeBay, restack, setBay, storeyNumbers, storeyOfPath } from "../state/edits";
import { formatNumber } from "../texts";
import { planDrawing, type Target } from "./plan-drawing";
import { applyTap, entryIndex, planLayout, type Tap } from "./plan-taps";

const TOOLS = ["column", "turn", "beam", "wall"] as const;
type Kind = MemberLayout["kind"];

/** The plan of one storey at a time, with the storeys and the grid beside it. */
@element("itme-plan")
export class PlanEditor extends Part {
  @state() private chosenStorey = 1;
  @state() private tool: (typeof TOOLS)[number] = "column";
  @state() private everyStorey = true;
  @state() private chosenSections: Partial<Record<Kind, string>> = {};
  @state() private loads: Tap["loads"] = {};
  @state() private width = 0;
  private readonly layout = remembered(planLayout);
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
    const wanted = this.chosenSections[this.kind] ?? this.session.model[`${this.kind}s`]?.[0]?.section;
    return this.sectionNames.find((name) => name === wanted) ?? this.sectionNames[0];
  }

  override reveal(path: string): void {
    const member = this.layout(this.session.model)?.members.find((one) => this.isFaulty(one));
    this.chosenStorey = storeyOfPath(path) ?? member?.storey ?? this.storey;
  }

  private isFaulty({ member }: MemberLayout): boolean {
    return Object.values(this.session.error?.params ?? {}).includes(member);
  }

  private caption(member: MemberLayout): string {
    const { model, language } = this.session;
    const { dead = 0, live = 0 } = (member.kind === "beam" && model.beams?.[entryIndex(member)]) || {};
    const loads = (live ? [dead, live] : [dead]).map((load) => formatNumber(load, language)).join("+");
    return dead || live ? `${member.section} · ${loads}` : member.section;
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
    const { model } = session;
    const layout = this.layout(model);
    const plan = planDrawing({
      model,
      storey,
      kind,
      width,
      layout,
      title: texts.storeyNumber(String(storey)),
      isFaulty: (member) => this.isFaulty(member),
      caption: (member) => this.caption(member),
      describe: ({ from, to, member }) =>
        `${texts[kind]} ${from === to ? from : `${from}-${to}`}: ${member?.section ?? texts.empty}`,
      onTap: layout && !session.locked ? (target) => this.tap(layout, target) : undefined,
    });
    const storeys = storeyNumbers(model).map(
      (number) => [number, texts.storeyOf(String(number), String(model.storeys.length))] as const,
    );
    return html`<div class="with-side">
      <section class="card">
        <div class="toolbar">
          <div class="bare">${select(texts.storey, storeys, storey, (chosen) => (this.chosenStorey = chosen))}</div>
          ${session.locked ? nothing : this.renderTools()}
        </div>
        <div class="scrolls" tabindex="0" role="group" aria-label=${texts.building}>${width ? plan : nothing}</div>
        ${session.locked ? nothing : html`<small class="muted">${layout ? texts[`${this.tool}Hint`] : texts.planUnknown}</small>`}
      </section>
      <section class="card">
        ${keyed(storey, this.renderStorey())}${this.renderBays("x")}${this.renderBays("y")}
      </section>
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
      numberInput(
        session,
        label,
        loads[key],
        (value) => void (this.loads = { ...loads, [key]: Number.isNaN(value) ? undefined : value }),
        { optional: true, hint: texts.keepLoad },
      );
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

  private tap(layout: Layout, target: Target): void {
    const { tool, kind, loads } = this;
    const scope = this.everyStorey ? undefined : [this.storey];
    this.session.edit((model) =>
      applyTap(model, layout, {
        ...target,
        tool,
        loads,
        scope,
        section: this.section ?? addSection(model, `rc-${kind}`),
      }),
    );
  }

  private renderStorey(): TemplateResult {
    const { session, texts, storey } = this;
    const [fields, numbers] = [new Fields(session, ["storeys", storey - 1]), storeyNumbers(session.model)];
    const add = (): void => {
      session.edit((model) => restack(model, numbers.toSpliced(storey, 0, storey)));
      this.chosenStorey = storey + 1;
    };
    const stack = (label: string, sources: number[], disabled = false): TemplateResult =>
      button(label, () => session.edit((model) => restack(model, sources)), { disabled });
    return fieldset(
      session,
      texts.storeyNumber(String(storey)),
      html`${fields.number(texts.height, "height")}
        ${(["slab", "dead", "live"] as const).map((key) => fields.number(texts[key], key, { optional: true }))}
        <div class="row full">
          ${button(texts.addStorey, add)}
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
