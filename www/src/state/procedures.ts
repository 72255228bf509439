// The codes and their methods.
import type { Code, Hazard, Method, Model, Procedure } from "itme/core";

export type Chosen = Required<Procedure>;

export const CODE_NAMES: Record<Code, string> = {
  tbdy2018: "TBDY 2018",
  dbybhy2007: "DBYBHY 2007",
  fema356: "FEMA 356",
};
export const CODES = Object.entries(CODE_NAMES) as [Code, string][];
/** Each code's earthquakes. The second is that of 10 % in 50 years. */
export const HAZARDS = {
  tbdy2018: ["DD-1", "DD-2", "DD-3", "DD-4"],
  dbybhy2007: ["2-in-50", "10-in-50", "50-in-50"],
  fema356: ["BSE-2", "BSE-1", "20-in-50", "50-in-50", "return-period"],
} as const satisfies Record<Code, Hazard[]>;
/** From the simplest. */
const METHODS: Method[] = [
  "linear-static",
  "linear-modal",
  "pushover",
  "variable-pushover",
  "multi-mode",
  "time-history",
];
const METHOD_COUNTS: Record<Code, number> = { tbdy2018: 6, dbybhy2007: 5, fema356: 3 };
export const PROCEDURES: Chosen[] = CODES.flatMap(([code]) =>
  METHODS.slice(0, METHOD_COUNTS[code]).map((method) => ({ code, method })),
);
/** What a comparison starts with: the quick methods of the Turkish codes. */
export const FIRST_COMPARED = PROCEDURES.filter(
  ({ code, method }) => code !== "fema356" && METHODS.indexOf(method) < 3,
);

/** The entry of `PROCEDURES` that a model is assessed by. `picked` is the method that the core took, for a model without one. */
export function procedureOf({ assessment }: Model, picked: Method = "pushover"): Chosen {
  const { code = "tbdy2018", method = picked } = assessment ?? {};
  return PROCEDURES.find((one) => one.code === code && one.method === method) ?? { code, method };
}
