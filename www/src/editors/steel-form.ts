// The fields of a steel section, its connections and its base.
import { profileNames, type ConnectionSpec, type ConnectionType, type SteelShape } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { Fields, OPTIONAL, asOptions, fieldset, folded, select, type Option } from "../parts/controls";
import { setAt, type Section } from "../state/edits";
import { materialNames } from "../state/section-edits";
import type { Session } from "../state/session";

type Steel = Extract<Section, { type: "steel" }>;
const SHAPES: { [Shape in SteelShape as Shape["type"]]: Shape } = {
  i: { type: "i", h: 300, b: 200, web: 8, flange: 14 },
  box: { type: "box", h: 150, b: 150, thickness: 8 },
  pipe: { type: "pipe", diameter: 168.3, thickness: 6 },
};
const PLATES = { width: 200, thickness: 15, bolts: 6, diameter: 20, bolt_strength: 800 };
const CONNECTIONS: ConnectionType[] = [
  "wuf",
  "wuf-haunch-with-slab",
  "wuf-haunch",
  "wuf-cover-plate",
  "improved-wuf-bolted-web",
  "improved-wuf-welded-web",
  "free-flange",
  "reduced-beam-section",
  "welded-flange-plate",
  "welded-bottom-haunch",
  "welded-double-haunch",
  "welded-cover-plates",
  "angle-or-tee-bolt-shear",
  "angle-or-tee-tension",
  "angle-or-tee-flexure",
  "angle-bolt-tension",
  "tee-bolt-tension",
  "bolted-flange-plate",
  "bolted-flange-plate-weld",
  "end-plate-yield",
  "end-plate-bolts",
  "end-plate-weld",
  "composite-deck-bars",
  "composite-column",
  "composite-angle",
  "composite-bolt-tension",
  "composite-flange-shear",
  "shear-tab-with-slab",
  "shear-tab",
];

function shapeFields(session: Session, fields: Fields, name: string, { profile, shape }: Steel): unknown {
  const { texts } = session;
  const kinds = (["i", "box", "pipe"] as const).map((type): Option<SteelShape["type"] | undefined> => [
    type,
    texts[`shape_${type}`],
  ]);
  const choose = (type?: SteelShape["type"]): void =>
    session.edit((model) => {
      setAt(model, ["sections", name, "shape"], type && { ...SHAPES[type] });
      setAt(model, ["sections", name, "profile"], type ? undefined : "IPE300");
    });
  const labels = {
    h: texts.depth,
    b: texts.width,
    diameter: texts.diameter,
    web: texts.webThickness,
    flange: texts.flangeThickness,
    thickness: texts.thickness,
  };
  const sizes = fields.under("shape");
  return [
    select(texts.shape, [[undefined, texts.rolled], ...kinds], shape?.type, choose),
    shape
      ? Object.entries(labels).map(([key, label]) => (key in shape ? sizes.number(label, key) : nothing))
      : fields.select(
          texts.rolled,
          "profile",
          asOptions([...new Set([...(profile ? [profile] : []), ...profileNames()])]),
        ),
    shape && shape.type !== "pipe" ? sizes.number(texts.radius, "radius", OPTIONAL) : nothing,
  ];
}

function connectionFields(session: Session, fields: Fields, { type, plates }: ConnectionSpec): unknown {
  const [{ texts }, plate] = [session, fields.under("plates")];
  return [
    html`<div class="full">
      ${fields.select(
        texts.connection,
        "type",
        CONNECTIONS.map((one) => [one, session.word("connection", one)] as const),
      )}
    </div>`,
    fields.number(texts.connectionStrength, "strength", OPTIONAL),
    fields.number(texts.connectionYield, "yield_rotation", OPTIONAL),
    fields.number(texts.continuityPlates, "continuity_plates", OPTIONAL),
    type.startsWith("shear-tab") ? fields.number(texts.boltDepth, "bolt_depth", OPTIONAL) : nothing,
    plates || type.startsWith("bolted-flange-plate")
      ? html`<div class="full">${fields.flag(texts.fromPlates, "plates", PLATES)}</div>`
      : nothing,
    plates && [
      plate.number(texts.width, "width"),
      plate.number(texts.thickness, "thickness"),
      plate.number(texts.bolts, "bolts"),
      plate.number(texts.diameter, "diameter"),
      plate.number(texts.boltStrength, "bolt_strength"),
      plate.number(texts.weld, "weld", OPTIONAL),
    ],
  ];
}

export function steelForm(session: Session, name: string, section: Steel, nameField: TemplateResult): TemplateResult {
  const [{ texts, model }, fields] = [session, new Fields(session, ["sections", name])];
  const { connection, base, doubler } = section;
  return html`${fieldset(session, texts.steelSection, [
    nameField,
    shapeFields(session, fields, name, section),
    fields.select(texts.steel, "steel", asOptions(materialNames(model, "steel"))),
    fields.number(texts.lengthFactor, "length_factor", OPTIONAL),
    html`<div class="full">${fields.flag(texts.added, "added")}</div>`,
  ])}
  ${folded(session, texts.asBeam, !!connection, [
    html`<div class="full">${fields.flag(texts.checkConnection, "connection", { type: "wuf" })}</div>`,
    connection && connectionFields(session, fields.under("connection"), connection),
  ])}
  ${folded(session, texts.asColumn, !!(base ?? doubler), [
    fields.number(texts.doubler, "doubler", OPTIONAL),
    html`<div class="full">${fields.flag(texts.weakBase, "base", { major: 200 })}</div>`,
    base && [
      fields.under("base").number(texts.baseMajor, "major"),
      fields.under("base").number(texts.baseMinor, "minor", OPTIONAL),
    ],
  ])}`;
}
