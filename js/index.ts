// The package's entry point: the core, with an `init` that finds the binary beside this file.
import { init as load, type Source } from "./core.js";

export * from "./core.js";

async function packagedBinary(): Promise<Source> {
  const url = new URL("./itme.wasm", import.meta.url);
  if (url.protocol !== "file:") return url;
  // The name is held in a variable so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  const { readFile } = (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)) as {
    readFile: (path: URL) => Promise<Uint8Array<ArrayBuffer>>;
  };
  return readFile(url);
}

/** Loads the core, by default from the package. Every other function is synchronous once this has resolved. */
export async function init(source?: Source | Promise<Source>): Promise<void> {
  await load(source ?? packagedBinary());
}
