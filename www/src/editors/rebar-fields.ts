// The fields that sections and their jackets share.
import { nothing, type TemplateResult } from "lit";
import { asOptions, type Fields } from "../parts/controls";
import { materialNames } from "../state/section-edits";
import type { Session } from "../state/session";

/** Few keyboards have ø, so the letters that engineers type for it are taken too. */
const withDiameterSign = (text: string): string => text.trim().replace(/fi|[fqoøφϕ⌀∅]/gi, "ø");

export const barsField = (fields: Fields, label: string, key: string, optional = false): TemplateResult =>
  fields.text(label, key, (text) => (optional && !text.trim() ? undefined : withDiameterSign(text)));

export const evenBars = ({ texts }: Session, fields: Fields): TemplateResult[] => [
  fields.number(texts.diameter, "diameter"),
  fields.number(texts.alongWidth, "along_b"),
  fields.number(texts.alongDepth, "along_h"),
];

export function hoopFields({ texts, model }: Session, fields: Fields, round = false): unknown[] {
  const steels = materialNames(model, "rebar");
  return [
    fields.number(texts.diameter, "diameter"),
    fields.number(texts.spacing, "spacing"),
    fields.select(texts.hook, "hook", [
      [135, "135°"],
      [90, "90°"],
    ]),
    round
      ? fields.flag(texts.spiral, "spiral")
      : [fields.number(texts.legsWidth, "legs_b"), fields.number(texts.legsDepth, "legs_h")],
    steels.length > 1
      ? fields.select(texts.hoopSteel, "rebar", [[undefined, texts.asBars], ...asOptions(steels)])
      : nothing,
  ];
}

/** A choice of concrete and of steel, where there is one to make. */
export const materialFields = (
  { texts, model }: Session,
  fields: Fields,
  own: Record<"concrete" | "rebar", string>,
): TemplateResult[] =>
  (["concrete", "rebar"] as const).flatMap((type) => {
    const names = materialNames(model, type);
    return names.length === 1 && names[0] === own[type] ? [] : [fields.select(texts[type], type, asOptions(names))];
  });
