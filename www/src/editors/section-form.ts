import type { BarSpec } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { Fields, faultAt, fieldset, folded, textInput } from "../parts/controls";
import { setAt, type Section } from "../state/edits";
import { plainBoundary } from "../state/section-edits";
import type { Session } from "../state/session";
import { formatNumber, parseNumber } from "../texts";
import { hingeFields } from "./hinge-fields";
import { steelForm } from "./steel-form";
import { defectFields, infillForm, retrofitFields } from "./retrofit-form";
import { barsField, evenBars, hoopFields, materialFields } from "./rebar-fields";

type Of<Type extends Section["type"]> = Extract<Section, { type: Type }>;

/** Bars by their coordinates, typed as `y z diameter; y z diameter`. With none, `otherwise` stands in their place. */
function listedBars(session: Session, name: string, key: string, bars: BarSpec[], otherwise?: unknown): TemplateResult {
  const { texts, language, error } = session;
  const shown = bars.map(({ y, z, diameter }) =>
    [y, z, diameter].map((value) => formatNumber(value, language)).join(" "),
  );
  const accept = (text: string): string | void => {
    const rows = text.split(";").flatMap((row) => (row.trim() ? [row.trim().split(/\s+/).map(parseNumber)] : []));
    if (rows.some((row) => row.length !== 3 || row.some(Number.isNaN))) return texts.listedBarsHint;
    const listed = rows.map(([y, z, diameter]) => ({ y, z, diameter }));
    if (listed.length + bars.length)
      session.edit((model) => setAt(model, ["sections", name, key], listed.length ? listed : otherwise));
  };
  const fault = bars.length && error?.path?.startsWith(`sections.${name}.${key}`) ? faultAt(session, error.path) : "";
  return html`<div class="full">
    ${textInput(texts.listedBars, shown.join("; "), accept, { hint: texts.listedBarsHint, fault })}
  </div>`;
}

function columnSteel(session: Session, fields: Fields, name: string, { bars }: Of<"rc-column">): TemplateResult {
  const { texts } = session;
  const listed = Array.isArray(bars) ? bars : [];
  const byPlace = listedBars(session, name, "bars", listed, { diameter: 16, along_b: 2, along_h: 3 });
  return html`${listed.length ? nothing : fieldset(session, texts.bars, evenBars(session, fields.under("bars")))}
  ${fieldset(session, texts.hoops, hoopFields(session, fields.under("hoops")))}${folded(session, texts.moreSteel, listed.length > 0, byPlace)}`;
}

function beamSteel(session: Session, fields: Fields, name: string, beam: Of<"rc-beam">): TemplateResult {
  const { texts } = session;
  const layers = (from: Fields, prefix = ""): TemplateResult[] => [
    barsField(from, prefix + texts.topBars, "top", !!prefix),
    barsField(from, prefix + texts.bottomBars, "bottom", !!prefix),
  ];
  const flange = fields.under("flange");
  const more = [
    layers(fields.under("end_j"), `${session.say({ code: "end_j" })}: `),
    layers(fields.under("span"), `${session.say({ code: "span" })}: `),
    listedBars(session, name, "extra_bars", beam.extra_bars ?? []),
    fields.flag(texts.flange, "flange", { width: beam.b + 600, thickness: 120 }),
    beam.flange && [
      flange.number(texts.flangeWidth, "width"),
      flange.number(texts.thickness, "thickness"),
      barsField(flange, texts.slabBars, "bars", true),
    ],
  ];
  return html`${fieldset(session, texts.bars, [layers(fields), html`<small class="muted full">${texts.barsHint}</small>`])}
  ${fieldset(session, texts.hoops, hoopFields(session, fields.under("hoops")))}
  ${folded(session, texts.moreBeam, !!(beam.end_j ?? beam.span ?? beam.flange ?? beam.extra_bars), more)}`;
}

function wallSteel(session: Session, fields: Fields, { boundary }: Of<"rc-wall">): TemplateResult {
  const { texts } = session;
  const [web, zone] = [fields.under("web"), fields.under("boundary")];
  const steel = [
    barsField(web, texts.vertical, "vertical"),
    barsField(web, texts.horizontal, "horizontal"),
    fields.flag(texts.boundary, "boundary", plainBoundary()),
    boundary && [zone.number(texts.boundaryLength, "length"), barsField(zone, texts.bars, "bars")],
  ];
  return html`${fieldset(session, texts.web, steel)}${boundary && fieldset(session, texts.hoops, hoopFields(session, zone.under("hoops")))}`;
}

/** The fields of one section. `nameField` leads them. */
export function sectionForm(
  session: Session,
  name: string,
  section: Section,
  nameField: TemplateResult,
): TemplateResult {
  const { texts } = session;
  const fields = new Fields(session, ["sections", name]);
  if (section.type === "generic")
    return html`<p>${texts.genericSection}</p>
      ${hingeFields(session, name)}`;
  if (section.type === "steel")
    return html`${steelForm(session, name, section, nameField)}${hingeFields(session, name)}`;
  if (section.type === "infill") return infillForm(session, name, section, nameField);
  const sizes = (): TemplateResult[] => [fields.number(texts.width, "b"), fields.number(texts.depth, "h")];
  const parts = (): [legend: string, sizes: unknown, steel: unknown] => {
    switch (section.type) {
      case "rc-column":
        return [texts.column, sizes(), columnSteel(session, fields, name, section)];
      case "rc-beam":
        return [texts.beam, sizes(), beamSteel(session, fields, name, section)];
      case "rc-wall":
        return [texts.wall, fields.number(texts.thickness, "thickness"), wallSteel(session, fields, section)];
      case "rc-circular":
        return [
          texts.circular,
          [fields.number(texts.columnDiameter, "diameter"), barsField(fields, texts.bars, "bars")],
          fieldset(session, texts.hoops, hoopFields(session, fields.under("hoops"), true)),
        ];
    }
  };
  const [legend, size, steel] = parts();
  return html`${fieldset(session, legend, [nameField, size, fields.number(texts.cover, "cover"), materialFields(session, fields, section)])}
  ${steel}${defectFields(session, name, section)}${retrofitFields(session, name, section)}${hingeFields(session, name)}`;
}
