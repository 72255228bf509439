import { ItmeError, type Describable } from "itme/core";

/** Anything thrown, as plain data that can cross to another thread and be described in either language. */
export function toNote(error: unknown): Describable {
  if (error instanceof ItmeError) {
    const { code, path, params, clause, message } = error;
    return { code, path, params, clause, message };
  }
  const reason = error instanceof Error ? error.message : String(error);
  return { code: "internal_error", path: "", params: { reason }, message: reason };
}

/** A call's value, or else the reason that there is none. */
export type Attempt<Value> = { value: Value; error?: undefined } | { value?: undefined; error: Describable };

export function attempt<Value>(call: () => Value): Attempt<Value> {
  try {
    return { value: call() };
  } catch (error) {
    return { error: toNote(error) };
  }
}
