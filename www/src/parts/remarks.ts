// Lists of conditions, notes and choices, and the state of a run.
import type { Describable } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Job, Output } from "../engine/jobs";
import type { Task } from "../engine/task";
import type { Session } from "../state/session";
import { button } from "./controls";
import { symbols } from "./table";

export interface Badged {
  tone: "good" | "bad" | "";
  badge: string;
  note: Describable;
}

export const badged = (session: Session, lines: Badged[]): TemplateResult =>
  html`<ul class="conditions">
    ${lines.map(({ tone, badge, note }) => html`<li><span class="badge ${tone}">${badge}</span><span>${symbols(session.say(note))}</span></li>`)}
  </ul>`;

export function asCondition({ texts }: Session, { met, note }: { met: boolean | null; note: Describable }): Badged {
  if (met === null) return { tone: "", badge: texts.conditionOpen, note };
  return met ? { tone: "good", badge: texts.conditionMet, note } : { tone: "bad", badge: texts.conditionNotMet, note };
}

export const noteList = (session: Session, notes: Describable[]): TemplateResult =>
  html`<ul>
    ${[...new Set(notes.map((note) => session.say(note)))].map((text) => html`<li>${symbols(text)}</li>`)}
  </ul>`;

export const openNotes = (session: Session, notes: Describable[]): TemplateResult | typeof nothing =>
  notes.length
    ? html`<details class="notes" open>
        <summary>${session.texts.notes(String(notes.length))}</summary>
        ${noteList(session, notes)}
      </details>`
    : nothing;

export const choicesCard = (session: Session, choices: Describable[]): TemplateResult =>
  html`<details class="card">
    <summary>${session.texts.choices}</summary>
    ${noteList(session, choices)}
  </details>`;

interface Run {
  progress?: number;
  cancel(): void;
}

/** The progress of a run and a way to cancel it; or, once it is cancelled, a way to start it again. */
export function runState({ texts }: Session, run: Run, restart: () => unknown, hasOldResult: boolean): TemplateResult {
  return html`<div class="run">
    ${hasOldResult ? html`<span class="badge">${texts.stale}</span>` : nothing}${
      run.progress === undefined
        ? html`<span>${texts.cancelled}</span>${button(texts.runAgain, restart)}`
        : html`<progress aria-label=${texts.running} .value=${run.progress}></progress
            >${button(texts.cancel, () => run.cancel())}`
    }
  </div>`;
}

/** A task's result or error, with its progress while it runs. */
export function taskResult<J extends Job>(
  session: Session,
  task: Task<J>,
  render: (value: Output<J>) => unknown,
): TemplateResult {
  const { error, value, stale, progress } = task;
  return html`<div class="stack runs">
    ${stale ? runState(session, task, () => task.restart(), !!value) : nothing}
    <div class="stack ${stale ? "stale" : ""}" aria-busy=${progress !== undefined}>
      ${error ? html`<p class="card" role="alert">${symbols(session.say(error))}</p>` : value && render(value)}
    </div>
  </div>`;
}
