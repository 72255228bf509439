import { comparisonFigures, type Comparison } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { Task } from "../engine/task";
import { button, checkbox } from "../parts/controls";
import { figureCards } from "../parts/figure";
import { Part, element, remembered } from "../parts/part";
import { noteList, runState } from "../parts/remarks";
import { symbols } from "../parts/table";
import { CODES, CODE_NAMES, FIRST_COMPARED, PROCEDURES, procedureOf, type Chosen } from "../state/procedures";

/** One building by several codes and methods. */
@element("itme-compare")
export class CompareView extends Part {
  private readonly figures = remembered(comparisonFigures);
  private readonly task = new Task(this, "compare", () => {
    const { model, document, compared, records } = this.session;
    // The model's own choice of method changes nothing here, and would only start the runs again.
    return compared.length && document.draft === undefined
      ? [
          { ...model, assessment: undefined },
          { procedures: compared, records },
        ]
      : undefined;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.session.compared.length) this.session.compared = FIRST_COMPARED;
  }

  override render(): TemplateResult {
    const { session, task } = this;
    const box = (one: Chosen): TemplateResult =>
      checkbox(session.word("method", one.method), session.compared.includes(one), (checked) => {
        session.compared = PROCEDURES.filter((other) => (other === one ? checked : session.compared.includes(other)));
        this.requestUpdate();
      });
    return html`<div class="stack">
      <section class="card pair runs">
        ${CODES.map(
          ([code, name]) =>
            html`<fieldset>
              <legend>${name}</legend>
              <div class="row">${PROCEDURES.filter((one) => one.code === code).map(box)}</div>
            </fieldset>`,
        )}
        ${task.stale ? runState(session, task, () => task.restart(), !!task.value) : nothing}
      </section>
      ${task.error ? html`<p class="card" role="alert">${session.say(task.error)}</p>` : task.value && this.renderComparison(task.value)}
    </div>`;
  }

  private renderComparison(comparison: Comparison): TemplateResult {
    const { session, texts } = this;
    const [figures, chosen] = [
      this.figures(comparison, session.language),
      procedureOf(session.model, session.analysis?.assessment.method),
    ];
    const proposals = comparison.simplest.map(
      ({ code, method, note }) =>
        html`<li>
          <span>${session.say(note)}</span>
          ${method && button(texts.useIt, () => session.assessBy({ code, method }), { disabled: chosen.code === code && chosen.method === method })}
        </li>`,
    );
    const accounts = comparison.runs.map(({ code, method, error, hazards, notes }) => {
      const [name, open] = [
        `${CODE_NAMES[code]} · ${session.word("method", method)}`,
        hazards.some(({ level }) => level === null),
      ];
      const lines = [...hazards.flatMap(({ summary, reasons }) => [summary, ...reasons]), ...notes];
      return error
        ? html`<p class="fault">${name}: ${symbols(session.say(error))}</p>`
        : html`<details ?open=${open}>
            <summary>${name}</summary>
            ${noteList(session, lines)}
          </details>`;
    });
    return html`<div
      class="stack compared ${this.task.stale ? "stale" : ""}"
      aria-busy=${this.task.progress !== undefined}
    >
      ${figureCards(session, figures.slice(0, 1))}
      <section class="card">
        <div class="heading"><h3>${texts.whichMethod}</h3></div>
        <ul class="list">
          ${proposals}
        </ul>
        ${accounts}
      </section>
      <div class="pair">${figureCards(session, figures.slice(1, 3))}</div>
      ${figureCards(session, figures.slice(3))}
    </div>`;
  }
}
