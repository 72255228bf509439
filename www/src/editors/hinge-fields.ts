import { html, type TemplateResult } from "lit";
import { Fields, folded } from "../parts/controls";
import type { Session } from "../state/session";

/** What replaces the tables for one section's hinges. */
export function hingeFields(session: Session, name: string): TemplateResult {
  const [{ texts }, fields] = [session, new Fields(session, ["hinges", name])];
  const { backbone, limits, hardening } = session.model.hinges?.[name] ?? {};
  return folded(session, texts.ownHinges, (backbone ?? limits ?? hardening) !== undefined, [
    html`<div class="full">${fields.flag(texts.ownBackbone, "backbone", { a: 0.02, b: 0.04, c: 0.2 })}</div>`,
    backbone && (["a", "b", "c"] as const).map((key) => fields.under("backbone").number(texts[`backbone_${key}`], key)),
    html`<div class="full">${fields.flag(texts.ownLimits, "limits", [0.005, 0.015, 0.02])}</div>`,
    limits && ["SH / IO", "KH / LS", "GÖ / CP"].map((label, index) => fields.under("limits").number(label, index)),
    fields.number(texts.hardening, "hardening", { optional: true }),
    html`<small class="muted full">${texts.ownHingesHint}</small>`,
  ]);
}
