// Builds pkg/: the WebAssembly core, its bindings, its types and the model's JSON Schema.
import { compile } from "json-schema-to-typescript";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "smol-toml";
import { fail, output, root, run } from "./shell.mjs";
import { CUSTOM_SECTION, CUTS, NAMED_CORE, withoutSections } from "./split-core.mjs";
import { ensureWasmCompiler, ensureWasmTools } from "./toolchain.mjs";

export const settings = parse(fs.readFileSync(join(root, "wasm-pack.toml"), "utf8"));
const pkg = join(root, settings["out-dir"]);

/** The environment of every cargo command for wasm. They share one, or each would rebuild everything. */
export function wasmEnvironment(compiler) {
  const features = settings["target-features"].map((feature) => `+${feature}`).join(",");
  return {
    ...compiler.env,
    PATH: [...compiler.folders, process.env.PATH].join(delimiter),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: [`-Ctarget-feature=${features}`, ...settings.rustflags].join(" "),
  };
}

function buildWasm() {
  const compiler = ensureWasmCompiler();
  ensureWasmTools();
  const env = wasmEnvironment(compiler);
  const raw = join(env.CARGO_TARGET_DIR, "bindings");
  const flags = ["--target", settings.target, `--${settings.profile}`, "--mode", "no-install", "--no-pack"];
  run("wasm-pack", ["build", ...flags, "--out-dir", raw, "--out-name", "bindings", "--", "--locked"], { env });
  fs.copyFileSync(join(raw, "bindings.d.ts"), join(pkg, "bindings.d.ts"));
  // An instance's own exports are frozen, and the site adds those of the core's second part.
  const glue = fs.readFileSync(join(raw, "bindings.js"), "utf8");
  fs.writeFileSync(
    join(pkg, "bindings.js"),
    glue.replace("wasm = instance.exports;", "wasm = { ...instance.exports };"),
  );

  const binary = join(raw, "bindings_bg.wasm");
  // The site's core is split by the functions' names, so these are kept, and those at a cut are not inlined.
  const passes = ["-g", ...CUTS.map((name) => `--no-inline=${name}`), ...settings["wasm-opt"]];
  const hash = createHash("sha256").update(fs.readFileSync(binary)).update(passes.join()).digest("hex");
  const optimised = join(raw, `${hash}.wasm`);
  if (!fs.existsSync(optimised)) {
    for (const stale of fs.readdirSync(raw).filter((name) => /^[0-9a-f]{64}\./.test(name))) fs.rmSync(join(raw, stale));
    run("wasm-opt", [binary, ...passes, "-o", optimised]);
  }
  fs.copyFileSync(optimised, NAMED_CORE);
  fs.writeFileSync(join(pkg, "itme.wasm"), withoutSections(fs.readFileSync(optimised), [CUSTOM_SECTION]));
}

function schema(...flags) {
  return output("cargo", ["run", "--quiet", "--locked", "--", "schema", ...flags]) ?? fail("itme schema failed");
}

/** The type generator makes a new type of every reference that has a description, and a union of every list length. */
function simplify(key, value) {
  const reference = value?.allOf?.length === 1 ? value.allOf[0].$ref : undefined;
  if (reference) return { description: value.description, tsType: reference.split("/").at(-1) };
  if (value?.type === "array" && value.minItems !== value.maxItems)
    return { ...value, minItems: undefined, maxItems: undefined };
  if (value?.additionalProperties === true && !value.properties) return { ...value, tsType: "Record<string, unknown>" };
  const isAnything = typeof value?.description === "string" && Object.keys(value).length === 1;
  return isAnything ? { ...value, tsType: "unknown" } : value;
}

async function buildTypes() {
  run("cargo", ["build", "--locked"]);
  fs.writeFileSync(join(pkg, "model.schema.json"), schema());
  const api = { type: "object", ...JSON.parse(schema("--api"), simplify) };
  const options = {
    bannerComment: "// Generated from the Rust types.",
    unreachableDefinitions: true,
    additionalProperties: false,
  };
  const types = await compile(api, "Api", options);
  const withoutBacklinks = types.replace(/( \*\n)? \* This interface was referenced by.*\n.*\n/g, "");
  fs.writeFileSync(join(pkg, "types.d.ts"), withoutBacklinks.replace("export interface Api {}\n", ""));
}

export async function buildPackage() {
  fs.rmSync(pkg, { recursive: true, force: true });
  fs.mkdirSync(pkg);
  buildWasm();
  await buildTypes();
  run("tsc", ["-p", "js"]);
}
