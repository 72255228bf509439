// The codes and their methods.
import type { Code, Hazard, Method, Model, Procedure } from "itme/core";

export type Chosen = Required<Procedure>;

export const CODE_NAMES: Record<Code, string> = { tbdy2018: "TBDY 2018", dbybhy2007: "DBYBHY 2007" };
export const CODES = Object.entries(CODE_NAMES) as [Code, string][];
/** Each code's earthquakes. The second is that of 10 % in 50 years. */
export const HAZARDS = {
  tbdy2018: ["DD-1", "DD-2", "DD-3", "DD-4"],
  dbybhy2007: ["2-in-50", "10-in-50", "50-in-50"],
} as const satisfies Record<Code, Hazard[]>;
/** From the simplest. */
export const METHODS: Method[] = ["linear-static", "linear-modal", "pushover"];
export const PROCEDURES: Chosen[] = CODES.flatMap(([code]) => METHODS.map((method) => ({ code, method })));

/** The entry of `PROCEDURES` that a model is assessed by. */
export function procedureOf({ assessment: { code = "tbdy2018", method = "pushover" } = {} }: Model): Chosen {
  return PROCEDURES.find((one) => one.code === code && one.method === method) ?? { code, method };
}
