// Buttons, fields and dialogs, as templates.
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import { pathText, setAt, valueAt, type Path } from "../state/edits";
import type { Session } from "../state/session";
import { formatNumber, parseNumber } from "../texts";
import "./input";

export type Option<Value> = readonly [value: Value, label: string];

export const asOptions = <Value extends string>(values: readonly Value[]): Option<Value>[] =>
  values.map((value) => [value, value]);

const ICONS = {
  undo: "M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  redo: "m15 14 5-5-5-5M20 9H9.5a5.5 5.5 0 0 0 0 11H13",
  close: "M6 6l12 12M18 6 6 18",
  plus: "M12 5v14M5 12h14",
  folder: "M3 6h6l2 3h10v10H3z",
  share: "M12 15V4m-4 4 4-4 4 4M5 13v7h14v-7",
  report: "M6 3h8l4 4v14H6zM9 12h6M9 16h6",
  moon: "M20 14.5A8 8 0 0 1 9.5 4 8 8 0 1 0 20 14.5z",
  bin: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  tick: "m5 12.5 4.5 4.5L19 7.5",
  alert: "M12 6v8m0 4v.01",
  query: "M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4m0 4v.01",
};
export type Icon = keyof typeof ICONS;

export const icon = (name: Icon): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">${svg`<path d=${ICONS[name]} />`}</svg>`;

interface Look {
  icon?: Icon;
  /** Any of `primary`, `quiet`, `icon-only` and `shrinks`, which hides the label on narrow screens. */
  style?: string;
  disabled?: boolean;
  pressed?: boolean;
}

export function button(
  label: string,
  action: () => unknown,
  { icon: name, style = "", disabled = false, pressed }: Look = {},
): TemplateResult {
  return html`<button
    type="button"
    class=${style}
    title=${/icon-only|shrinks/.test(style) ? label : nothing}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${action}
  >
    ${name ? icon(name) : nothing}<span>${label}</span>
  </button>`;
}

/** A row of buttons of which one is down. */
export function segments<Value>(
  label: string,
  options: readonly Option<Value>[],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  return html`<div class="segments" role="group" aria-label=${label}>
    ${options.map(([value, text]) => button(text, () => choose(value), { pressed: value === chosen }))}
  </div>`;
}

export function select<Value>(
  label: string,
  options: readonly Option<Value>[],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const onChange = (event: Event): void =>
    choose((options[Number((event.target as HTMLSelectElement).value)] as Option<Value>)[0]);
  // A value that is none of the options must not look like the first of them.
  const unknown = options.every(([value]) => value !== chosen);
  return html`<label class="field"
    ><span>${label}</span
    ><select @change=${onChange}>
      ${unknown ? html`<option disabled .selected=${live(true)}>–</option>` : nothing}
      ${options.map(([value, text], index) => html`<option value=${index} .selected=${live(value === chosen)}>${text}</option>`)}
    </select></label
  >`;
}

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => set((event.target as HTMLInputElement).checked)}
    />${label}</label
  >`;
}

interface Extras {
  hint?: string;
  fault?: string;
  /** Whether the box may be left empty. */
  optional?: boolean;
  numeric?: boolean;
}

export const OPTIONAL: Extras = { optional: true };

export function textInput(
  label: string,
  value: string,
  accept: (text: string) => string | void,
  { hint = "", fault = "", numeric = false }: Extras = {},
): TemplateResult {
  return html`<itme-input
    class="field"
    .label=${label}
    .value=${value}
    .accept=${accept}
    .hint=${hint}
    .fault=${fault}
    .numeric=${numeric}
  ></itme-input>`;
}

/** `set` gets NaN for an optional box that is left empty. */
export function numberInput(
  session: Session,
  label: string,
  value: number | undefined,
  set: (value: number) => string | void,
  extras: Extras = {},
): TemplateResult {
  const accept = (text: string): string | void => {
    const number = parseNumber(text);
    return Number.isFinite(number) || (extras.optional && !text.trim()) ? set(number) : session.texts.notANumber;
  };
  return textInput(label, value === undefined ? "" : formatNumber(value, session.language), accept, {
    numeric: true,
    ...extras,
  });
}

/** The core's complaint, if it is about this path. */
export const faultAt = (session: Session, path: string): string =>
  session.error?.path === path ? session.say(session.error) : "";

/** Fields that each edit the model at a path, and show the core's complaint about that path. */
export class Fields {
  constructor(
    private readonly session: Session,
    private readonly base: Path = [],
  ) {}

  under(...path: Path): Fields {
    return new Fields(this.session, [...this.base, ...path]);
  }

  number(label: string, key: string | number, extras: Extras = {}): TemplateResult {
    const set = (value: number): void => this.set(key, Number.isNaN(value) ? undefined : value);
    return numberInput(this.session, label, this.get(key) as number | undefined, set, {
      fault: this.fault(key),
      ...extras,
    });
  }

  text(label: string, key: string, tidy: (text: string) => string | undefined, extras: Extras = {}): TemplateResult {
    return textInput(label, (this.get(key) as string | undefined) ?? "", (text) => this.set(key, tidy(text)), {
      fault: this.fault(key),
      ...extras,
    });
  }

  /** Without a value in the model, the first option holds. */
  select<Value>(label: string, key: string, options: readonly Option<Value>[]): TemplateResult {
    return select<unknown>(label, options, this.get(key) ?? options[0]?.[0], (value) => this.set(key, value));
  }

  /** Without a value in the model, the box is ticked. */
  checkbox(label: string, key: string): TemplateResult {
    return checkbox(label, this.get(key) !== false, (value) => this.set(key, value));
  }

  /** Without a value in the model, the box is clear. Ticking it sets `on`. */
  flag(label: string, key: string, on: unknown = true): TemplateResult {
    return checkbox(label, !!this.get(key), (checked) => this.set(key, checked ? structuredClone(on) : undefined));
  }

  private get(key: string | number): unknown {
    return valueAt(this.session.model, [...this.base, key]);
  }

  private set(key: string | number, value: unknown): void {
    this.session.edit((model) => setAt(model, [...this.base, key], value));
  }

  private fault(key: string | number): string {
    return faultAt(this.session, pathText([...this.base, key]));
  }
}

/** A group of fields, which a locked session disables. */
export function fieldset(session: Session, legend: string, content: unknown): TemplateResult {
  return html`<fieldset ?disabled=${session.locked}>
    <legend>${legend}</legend>
    <div class="fields">${content}</div>
  </fieldset>`;
}

/** The same for fields that are seldom needed. It starts closed unless they are in use. */
export function folded(session: Session, legend: string, inUse: boolean, content: unknown): TemplateResult {
  const open = (details?: Element): void => void (inUse && details?.setAttribute("open", ""));
  return html`<details class="folded" ${ref(open)}>
    <summary>${legend}</summary>
    <fieldset ?disabled=${session.locked} aria-label=${legend}><div class="fields">${content}</div></fieldset>
  </details>`;
}

export function filePicker(
  label: string,
  accept: string,
  open: (...files: [File, ...File[]]) => unknown,
  multiple = false,
): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const [first, ...others] = input.files ?? [];
    if (first) open(first, ...others);
    input.value = "";
  };
  return html`<label class="button"
    >${icon("folder")}${label}<input
      class="unseen"
      type="file"
      accept=${accept || nothing}
      ?multiple=${multiple}
      @change=${onChange}
  /></label>`;
}

function showModal(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

/** A modal dialog, open for as long as it is rendered. */
export function dialog(
  session: Session,
  title: string,
  content: unknown,
  onClose: () => void,
  style = "",
): TemplateResult {
  const close = (event: Event): void => (event.currentTarget as Element).closest("dialog")?.close();
  return html`<dialog class=${style} aria-label=${title} ${ref(showModal)} @close=${onClose}>
    <div class="heading">
      <h2>${title}</h2>
      <button type="button" class="quiet icon-only" aria-label=${session.texts.close} @click=${close}>
        ${icon("close")}
      </button>
    </div>
    <div class="body">${content}</div>
  </dialog>`;
}
