import { concreteStrength, type ExistingStrength, type Material, type Model } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { attempt, type Attempt } from "../engine/errors";
import { Fields, asOptions, button, fieldset, textInput } from "../parts/controls";
import { addMaterial, materialNames, usesMaterial } from "../state/section-edits";
import { procedureOf } from "../state/procedures";
import type { Session } from "../state/session";
import { formatNumber, parseNumber } from "../texts";

type Concrete = Extract<Material, { type: "concrete" }>;

const tested = (model: Model, cores: number[]): Attempt<ExistingStrength> =>
  attempt(() =>
    concreteStrength({ cores, knowledge: model.knowledge ?? "comprehensive", code: procedureOf(model).code }),
  );

function concreteFields(session: Session, name: string, { cores = [] }: Concrete): TemplateResult {
  const { texts, model } = session;
  const accept = (text: string): string | void => {
    // A comma is a decimal mark, unless a space follows it.
    const results = text
      .split(/,?\s+|;/)
      .filter(Boolean)
      .map(parseNumber);
    if (results.some(Number.isNaN)) return texts.notCores;
    const { value, error } = tested(model, results);
    if (error && results.length > 0 && error.code !== "too_few_cores") return session.say(error);
    session.edit((edited) =>
      Object.assign(
        edited.materials?.[name] ?? {},
        { cores: results },
        value && { fc: Math.floor(100 * value.fc + 1e-9) / 100 },
      ),
    );
  };
  const outcome = cores.length ? tested(model, cores) : undefined;
  const notes = outcome?.error ? [outcome.error] : (outcome?.value.notes ?? []);
  return html`${new Fields(session, ["materials", name]).number(texts.strength, "fc")}
  ${textInput(texts.cores, cores.map((core) => formatNumber(core, session.language)).join(" "), accept, { hint: cores.length ? "" : texts.coresHint })}
  ${notes.length ? html`<small class="muted full">${notes.map((note) => session.say(note)).join(" ")}</small>` : nothing}`;
}

export function materialsEditor(session: Session): TemplateResult {
  const { texts } = session;
  const materials = Object.entries(session.model.materials ?? {}).map(([name, material]) => {
    const fields = new Fields(session, ["materials", name]);
    const content =
      material.type === "concrete"
        ? concreteFields(session, name, material)
        : material.type === "steel"
          ? [
              fields.select(texts.grade, "grade", asOptions(["S235", "S275", "S355", "S460"])),
              fields.number(texts.testedYield, "fy", { optional: true, hint: texts.optional }),
              fields.number(texts.expectedYield, "expected", { optional: true, hint: texts.optional }),
            ]
          : html`${fields.select(texts.grade, "grade", asOptions(["S220", "S420", "B420C", "B500C"]))}${fields.number(texts.testedYield, "fy", { optional: true, hint: texts.optional })}`;
    const several = materialNames(session.model, material.type).length > 1;
    const used = usesMaterial(session.model.sections, material.type, name);
    const remove = button(texts.remove, () => session.edit((model) => delete model.materials?.[name]));
    return fieldset(
      session,
      texts[material.type] + (several ? `: ${name}` : ""),
      html`${content}${used ? nothing : html`<div class="full">${remove}</div>`}`,
    );
  });
  const adders = (["concrete", "rebar", "steel"] as const).map((type) =>
    button(texts[type], () => session.edit((model) => addMaterial(model, type)), { icon: "plus", style: "quiet" }),
  );
  return html`<section class="card">
    <div class="heading">
      <h3>${texts.materials}</h3>
      ${session.locked ? nothing : adders}
    </div>
    <div class="pair materials">${materials}</div>
  </section>`;
}
