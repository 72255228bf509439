import type { FemaLevel } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { Fields, OPTIONAL, asOptions, faultAt, folded, select, type Option } from "../parts/controls";
import { setAt } from "../state/edits";
import { HAZARDS } from "../state/procedures";
import type { Session } from "../state/session";

const BASIC_OBJECTIVE = [
  { hazard: "BSE-1", level: "LS" },
  { hazard: "BSE-2", level: "CP" },
] as const;

/** The site and the objective by FEMA 356. */
export function femaSiteFields(session: Session): TemplateResult {
  const [{ texts, model }, fields] = [session, new Fields(session, ["site", "fema356"])];
  const given = model.site?.fema356;
  const objective = given?.objective?.length ? given.objective : BASIC_OBJECTIVE;
  const levels: Option<FemaLevel | undefined>[] = [
    [undefined, texts.none],
    ...asOptions<FemaLevel>(["IO", "LS", "CP"]),
  ];
  const goals = HAZARDS.fema356.map((hazard) =>
    select(
      `${texts.objective}: ${session.word("hazard", hazard)}`,
      levels,
      objective.find((goal) => goal.hazard === hazard)?.level,
      (level) => {
        const others = objective.filter((goal) => goal.hazard !== hazard);
        session.edit((edited) =>
          setAt(edited, ["site", "fema356", "objective"], level ? [...others, { hazard, level }] : others),
        );
      },
    ),
  );
  const ordinates = (
    [
      ["BSE-1", "DD-2"],
      ["BSE-2", "DD-1"],
    ] as const
  ).map(([hazard, like]) => [
    html`<div class="full">
      ${fields.flag(texts.ownOrdinates(hazard, like), hazard, model.site?.[like] ?? { Ss: 1, S1: 0.4 })}
    </div>`,
    given?.[hazard] && ["Ss", "S1"].map((key) => fields.under(hazard).number(`${hazard} ${key} (g)`, key)),
  ]);
  const fault = faultAt(session, "site.fema356.exponents");
  return folded(session, `${texts.hazard}: FEMA 356`, !!given || model.assessment?.code === "fema356", [
    fields.select(texts.siteClass, "soil", [[undefined, texts.asSoil], ...asOptions(["A", "B", "C", "D", "E", "F"])]),
    fields.number(texts.dampingRatio, "damping", { optional: true, hint: texts.optional }),
    ordinates,
    html`<div class="fields full">${goals}${fields.number(texts.returnPeriod, "return_period", OPTIONAL)}</div>`,
    html`<div class="full">${fields.flag(texts.exponents, "exponents", [0.44, 0.44])}</div>`,
    given?.exponents && ["n (Ss)", "n (S1)"].map((label, index) => fields.under("exponents").number(label, index)),
    fault ? html`<p class="fault full">${fault}</p>` : nothing,
  ]);
}
