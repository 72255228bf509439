import instantiate from "../../../pkg/bindings.js";
import type { Core } from "./jobs";

let linked: Promise<void> | undefined;

/** Joins the later part of the core, if there is one, to the first part, which is running. */
export async function link({ first, later }: Core): Promise<void> {
  if (!later) return;
  linked ??= instantiate({ module_or_path: first }).then(async (running) => {
    const { exports } = await WebAssembly.instantiate(later, { first: { ...running } });
    Object.assign(running, exports);
  });
  return linked;
}
