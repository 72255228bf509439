import type { MemberMark } from "itme/core";
import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Shaken } from "../engine/jobs";
import { button } from "../parts/controls";
import { element, remembered } from "../parts/part";
import { Scene, type Shown } from "../results/scene";
import { ZONES, magnified, memberIndices, swayScale, zoneLegend } from "../results/sway";
import { procedureOf } from "../state/procedures";
import { formatNumber } from "../texts";

const POSITIONS = { i: 0, j: 1, span: 0.5 };

/** Plays a building's motion in real time. Fires "instant" with the time shown, s. */
@element("itme-motion-player")
export class MotionPlayer extends Scene {
  @property({ attribute: false }) shaken!: Shaken;
  @state() private step = 0;
  /** The animation frame that it waits for, while it plays. */
  @state() private frame?: number;
  private readonly scale = remembered(({ layout, modal, result }: Shaken) =>
    swayScale(layout, modal, result.trace?.floors ?? []),
  );
  private readonly indices = remembered(memberIndices);

  private get times(): number[] {
    return this.shaken.result.trace?.time ?? [];
  }

  private get time(): number {
    return this.times[this.step] ?? 0;
  }

  override render(): TemplateResult {
    const { session, texts } = this;
    const reading = `${formatNumber(Math.round(100 * this.time) / 100, session.language)} s`;
    const onInput = (event: Event): void => {
      this.pause();
      this.step = (event.target as HTMLInputElement).valueAsNumber;
    };
    return html`<div class="heading"><h3>${texts.motion}</h3></div>
      <ul class="legend">
        ${zoneLegend(session, procedureOf(session.model).code)}
      </ul>
      ${this.renderCanvas(texts.buildingView)}
      <div class="slider">
        ${this.frame === undefined ? button(texts.play, () => this.play()) : button(texts.pause, () => this.pause())}
        <input
          type="range"
          max=${this.times.length - 1}
          aria-label=${texts.instant}
          aria-valuetext=${reading}
          .value=${live(String(this.step))}
          @input=${onInput}
        />
        <span class="reading">${reading}</span>
      </div>`;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pause();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has("shaken")) this.step = Math.min(this.step, Math.max(0, this.times.length - 1));
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (changes.has("step")) this.emit("instant", this.time);
  }

  private play(): void {
    const start = performance.now() - (this.step < this.times.length - 1 ? 1000 * this.time : 0);
    const advance = (): void => {
      const next = this.times.findIndex((time) => 1000 * time >= performance.now() - start);
      this.step = next < 0 ? this.times.length - 1 : next;
      this.frame = next < 0 ? undefined : requestAnimationFrame(advance);
    };
    advance();
  }

  private pause(): void {
    cancelAnimationFrame(this.frame ?? 0);
    this.frame = undefined;
  }

  protected shown(): Shown {
    const { layout, modal, result } = this.shaken;
    const marks = result.hinges.flatMap(({ member, end, enters }): MemberMark[] => {
      const ink = ZONES[enters.filter((time) => time <= this.time).length - 1];
      return ink ? [{ member: this.indices(layout).get(member) ?? -1, position: POSITIONS[end], ink }] : [];
    });
    const floors = magnified(result.trace?.floors[this.step] ?? [], this.scale(this.shaken));
    return { layout, floors, centres: modal.masses.map(({ centre }) => centre), marks, diagrams: [], selected: null };
  }
}
