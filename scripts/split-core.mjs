// Splits the core for the site: what the page needs to show a verdict, and the rest, which it loads on demand.
// The rest imports the first part's memory, tables, globals and functions. binaryen's npm package lacks wasm-split.
import binaryen from "binaryen";
import * as fs from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/** The bindings that the page calls only after `loadWholeCore`, or never. */
const LATER = [
  "report",
  "compare",
  "comparison_figures",
  "usual_variant",
  "compare_variants",
  "sweep",
  "variant_figures",
  "read_record",
  "pair_records",
  "artificial_records",
  "record_measures",
  "sdof",
  "scale_records",
  "record_demand",
  "record_figures",
  "scaling_figures",
  "sdof_figures",
  "demand_figures",
  "lateral",
  "modal_combination",
  "lateral_figures",
  "gravity",
  "pushover",
  "section",
  "spectrum",
  "target",
  "modal_factors",
  "ratio_damage",
];
const FEATURES = [
  "SIMD128",
  "BulkMemory",
  "BulkMemoryOpt",
  "ReferenceTypes",
  "Multivalue",
  "MutableGlobals",
  "SignExt",
  "NontrappingFPToInt",
];

const DATA_SECTIONS = [11, 12];

const listOf = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const functions = (module) =>
  listOf(module.getNumFunctions(), (at) => binaryen.getFunctionInfo(module.getFunctionByIndex(at)));
const exportsOf = (module) =>
  listOf(module.getNumExports(), (at) => binaryen.getExportInfo(module.getExportByIndex(at)));

function open(bytes) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES.reduce((all, feature) => all | binaryen.Features[feature], 0));
  return module;
}

function keepExports(module, keep) {
  for (const { name } of exportsOf(module)) if (!keep(name)) module.removeExport(name);
  module.runPasses(["remove-unused-module-elements"]);
  return module;
}

/** Loading the rest must not write the initial data over a memory that is in use. */
function withoutData(bytes) {
  const kept = [bytes.subarray(0, 8)];
  for (let start = 8, end; start < bytes.length; start = end) {
    let length = 0;
    for (end = start + 1; bytes[end - 1] & 128 || end === start + 1; end++)
      length += (bytes[end] & 127) * 128 ** (end - start - 1);
    end += length;
    if (!DATA_SECTIONS.includes(bytes[start])) kept.push(bytes.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/** Writes `first.wasm` and `rest.wasm` to target/site. The rest is all that only the later bindings can reach. */
export function splitCore() {
  const [whole, folder] = [fs.readFileSync(join(root, "pkg", "itme.wasm")), join(root, "target", "site")];
  const isFirst = (name) => !LATER.includes(name);
  const needed = new Set(functions(keepExports(open(whole), isFirst)).map(({ name }) => name));
  const [first, rest] = [open(whole), open(withoutData(whole))];
  for (const { name, params, results } of functions(rest).filter(({ name, base }) => base || needed.has(name))) {
    rest.removeFunction(name);
    rest.addFunctionImport(name, "first", `f${name}`, params, results);
  }
  for (const segment of listOf(rest.getNumElementSegments(), (at) => rest.getElementSegmentByIndex(at)))
    rest.removeElementSegment(binaryen.getElementSegmentInfo(segment).name);
  for (const { name } of listOf(rest.getNumTables(), (at) => binaryen.getTableInfo(rest.getTableByIndex(at)))) {
    rest.addTableImport(name, "first", `t${name}`);
    first.addTableExport(name, `t${name}`);
  }
  for (const { name, type, mutable } of listOf(rest.getNumGlobals(), (at) =>
    binaryen.getGlobalInfo(rest.getGlobalByIndex(at)),
  )) {
    rest.removeGlobal(name);
    rest.addGlobalImport(name, "first", `g${name}`, type, mutable);
    first.addGlobalExport(name, `g${name}`);
  }
  rest.addMemoryImport(exportsOf(rest).find(({ name }) => name === "memory").value, "first", "memory");
  keepExports(rest, (name) => !isFirst(name));
  for (const { name, base } of functions(rest)) if (base) first.addFunctionExport(name, base);
  keepExports(first, isFirst);
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, module] of Object.entries({ first, rest }))
    fs.writeFileSync(join(folder, `${name}.wasm`), module.emitBinary());
}
