import { variantFigures, type Model, type SweepOptions } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { Task } from "../engine/task";
import { button, numberInput, select, type Option } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { noteList, runState } from "../parts/remarks";

type Range = [from: number, to: number, count: number];

const USUAL: Record<string, Range> = {
  concrete_strength: [10, 30, 5],
  hoop_spacing: [50, 300, 6],
  added_storeys: [0, 3, 4],
  soft_storey: [3, 5, 5],
  overhang: [0, 1.5, 4],
};
const MOST_VALUES = 40;

/** The sizes of the sections, each with its label and a range round its present value. */
function sizes({ sections }: Model): [path: string, label: string, range: Range][] {
  return Object.entries(sections).flatMap(([name, section]) =>
    Object.entries(section).flatMap(([key, size]: [string, unknown]): [string, string, Range][] =>
      ["b", "h", "diameter", "thickness"].includes(key) && typeof size === "number"
        ? [[`sections.${name}.${key}`, `${name}: ${key} (mm)`, [size, size + 200, 5]]]
        : [],
    ),
  );
}

/** The building's results against one of its numbers. */
@element("itme-sweep")
export class SweepView extends Part {
  @state() private parameter = "concrete_strength";
  @state() private range: Range = [10, 30, 5];
  @state() private started?: SweepOptions;
  private readonly figures = remembered(variantFigures);
  private readonly task = new Task(this, "sweep", () =>
    this.started && this.session.document.draft === undefined
      ? [
          { ...this.session.model, variants: [] },
          { ...this.started, assess: { records: this.session.records } },
        ]
      : undefined,
  );

  override render(): TemplateResult {
    const { session, texts, task, range } = this;
    const all = [
      ...Object.entries(USUAL).map(([key, own]) => [key, session.word("parameter", key), own] as const),
      ...sizes(session.model),
    ];
    const choose = (parameter: string): void => {
      [this.parameter, this.range] = [parameter, all.find(([key]) => key === parameter)?.[2] ?? range];
    };
    const set = (index: number, value: number): string | void => {
      if (index === 2 && !(Number.isInteger(value) && value >= 2 && value <= MOST_VALUES))
        return texts.badCount(String(MOST_VALUES));
      this.range = range.with(index, value) as Range;
    };
    const [table, ...charts] = task.value ? this.figures(task.value, session.language) : [];
    const errors = task.value?.runs.flatMap(({ error }) => error ?? []) ?? [];
    return html`<div class="stack">
      <section class="card runs">
        <div class="heading">
          <h3>${texts.sweep}${session.variant === undefined ? "" : ` · ${session.variant}`}</h3>
        </div>
        <div class="fields variant">
          <div class="double">
            ${select(
              texts.parameter,
              all.map(([key, label]): Option<string> => [key, label]),
              this.parameter,
              choose,
            )}
          </div>
          ${[texts.from, texts.to, texts.valueCount].map((label, index) => numberInput(session, label, range[index], (value) => set(index, value)))}
          <div class="row">${button(texts.runSweep, () => this.start(), { style: "primary" })}</div>
        </div>
        ${task.stale ? runState(session, task, () => task.restart(), !!task.value) : nothing}
        ${errors.length || task.error ? html`<div class="fault">${noteList(session, task.error ? [task.error] : errors)}</div>` : nothing}
      </section>
      <div class="stack ${task.stale ? "stale" : ""}" aria-busy=${task.progress !== undefined}>
        ${
          table &&
          html`<div class="pair">${figureCards(session, charts)}</div>
            ${figureCards(session, [table])}`
        }
      </div>
    </div>`;
  }

  private start(): void {
    const [from, to, count] = this.range;
    const values = Array.from(
      { length: count },
      (_, index) => Math.round(1e6 * (from + ((to - from) * index) / (count - 1))) / 1e6,
    );
    this.started = { parameter: this.parameter, values };
  }
}
