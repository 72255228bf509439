import { html, nothing, type TemplateResult } from "lit";
import { Fields, asOptions, checkbox, fieldset } from "../parts/controls";
import { materialNames, plainBoundary, setAt, type Section } from "../state/edits";
import type { Session } from "../state/session";

/** Few keyboards have ø, so the letters that engineers type for it are taken too. */
const withDiameterSign = (text: string): string => text.trim().replace(/fi|[fqoøφϕ⌀∅]/gi, "ø");

function hoops(session: Session, fields: Fields): TemplateResult {
  const { texts } = session;
  return fieldset(session, texts.hoops, [
    fields.number(texts.diameter, "diameter"),
    fields.number(texts.spacing, "spacing"),
    fields.select(texts.hook, "hook", [
      [135, "135°"],
      [90, "90°"],
    ]),
    fields.number(texts.legsWidth, "legs_b"),
    fields.number(texts.legsDepth, "legs_h"),
  ]);
}

/** The fields of one section. `nameField` leads them. */
export function sectionForm(
  session: Session,
  name: string,
  section: Section,
  nameField: TemplateResult,
): TemplateResult {
  const { texts, model } = session;
  if (section.type === "generic") return html`<p>${texts.genericSection}</p>`;
  const fields = new Fields(session, ["sections", name]);
  const bars = (from: Fields, label: string, key: string, hint = ""): TemplateResult =>
    from.text(label, key, withDiameterSign, { hint });
  const sizes =
    section.type === "rc-wall"
      ? [fields.number(texts.thickness, "thickness")]
      : [fields.number(texts.width, "b"), fields.number(texts.depth, "h")];
  const materials = (["concrete", "rebar"] as const).flatMap((type) => {
    const names = materialNames(model, type);
    return names.length === 1 && names[0] === section[type] ? [] : [fields.select(texts[type], type, asOptions(names))];
  });
  const kind = { "rc-column": texts.column, "rc-beam": texts.beam, "rc-wall": texts.wall }[section.type];
  const outline = fieldset(session, kind, [nameField, ...sizes, fields.number(texts.cover, "cover"), ...materials]);
  if (section.type === "rc-wall") {
    const [web, boundary] = [fields.under("web"), fields.under("boundary")];
    const toggle = (on: boolean): void =>
      session.edit((edited) => setAt(edited, ["sections", name, "boundary"], on ? plainBoundary() : undefined));
    const zone = section.boundary
      ? [boundary.number(texts.boundaryLength, "length"), bars(boundary, texts.bars, "bars")]
      : [];
    return html`${outline}${fieldset(session, texts.web, [bars(web, texts.vertical, "vertical"), bars(web, texts.horizontal, "horizontal"), checkbox(texts.boundary, !!section.boundary, toggle), ...zone])}
    ${section.boundary ? hoops(session, boundary.under("hoops")) : nothing}`;
  }
  const layout = fields.under("bars");
  const steel =
    section.type === "rc-beam"
      ? [
          bars(fields, texts.topBars, "top"),
          bars(fields, texts.bottomBars, "bottom"),
          html`<small class="muted full">${texts.barsHint}</small>`,
        ]
      : [
          layout.number(texts.diameter, "diameter"),
          layout.number(texts.alongWidth, "along_b"),
          layout.number(texts.alongDepth, "along_h"),
        ];
  return html`${outline}${fieldset(session, texts.bars, steel)}${hoops(session, fields.under("hoops"))}`;
}
