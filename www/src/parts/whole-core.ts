import { html } from "lit";
import { until } from "lit/directives/until.js";
import { hasWholeCore, loadWholeCore } from "../engine/engine";
import type { Texts } from "../texts";

/** Holds back a view that calls the later part of the core, until that has loaded. */
export function withWholeCore(texts: Texts, render: () => unknown): unknown {
  if (hasWholeCore()) return until(render());
  const loaded = loadWholeCore().then(render, () => html`<p class="card" role="alert">${texts.loadFailed}</p>`);
  return until(loaded, html`<p class="card muted">${texts.loading}</p>`);
}
