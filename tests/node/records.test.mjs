// Real ground motions, which the project may not ship: these tests need ITME_SAMPLES.
import * as itme from "itme";
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { example, published, within } from "./tables.mjs";

await itme.init();

const samples = process.env.ITME_SAMPLES;
const withSamples = { skip: !samples };
const bytes = (name) => readFileSync(join(samples, "records", name));
const component = (name) => itme.readRecord(bytes(name)).components[0];
const INCH = 0.0254;

test("every sample gives the count, step and PGA that its index lists", withSamples, () => {
  const rows = readFileSync(join(samples, "README.md"), "utf8")
    .split("## models")[0]
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) => line.split("|").map((cell) => cell.trim()));
  assert.equal(rows.length, readdirSync(join(samples, "records")).length);
  for (const [, quoted, , , , count, step, unit, peaks] of rows) {
    const [name, lacks] = [quoted.slice(1, -1), unit.includes("not in file")];
    if (lacks) assert.throws(() => itme.readRecord(bytes(name)), { code: "unit_and_step_needed" }, name);
    const { components } = itme.readRecord(bytes(name), lacks ? { unit: "g", dt: parseFloat(step) } : {});
    const expected = peaks.match(/[\d.]+/g);
    assert.equal(components.length, expected.length, name);
    components.forEach((record, index) => {
      assert.equal(record.acceleration.length, Number(count), name);
      within(record.dt, parseFloat(step), 1e-7, name);
      const decimals = expected[index].split(".")[1].length;
      assert.equal(itme.recordMeasures({ record, periods: [1] }).pga.toFixed(decimals), expected[index], name);
    });
  }
});

test("components pair by earthquake and station, whatever their order", withSamples, () => {
  const names = readdirSync(join(samples, "records")).filter((name) => /^(RSN1|0111|HL|2023|Ex)/.test(name));
  const read = [...names, ...names]
    .sort((a, b) => a.at(-5).localeCompare(b.at(-5)))
    .map((name) => itme.readRecord(bytes(name)));
  const sizes = itme.pairRecords(read).map(({ components }) => components.length);
  assert.deepEqual(sizes.sort(), [1, 2, 2, 2, 2, 2]);
});

test("Chopra's peaks under El Centro", withSamples, (t) => {
  const record = component("elcentro_chopra.csv");
  const check = (options, inches) => {
    const found = itme.sdof({ ...options, record }).peak_displacement / INCH;
    t.diagnostic(`${found.toFixed(3)} in for ${inches}`);
    within(found, inches, 2, JSON.stringify(options));
  };
  for (const [period, inches] of [
    [0.5, 2.67],
    [1, 5.97],
    [2, 7.47],
  ])
    check({ period, damping: 0.02 }, inches);
  const [elastic] = itme.recordMeasures({ record, periods: [0.5] }).spectrum.acceleration;
  for (const [share, inches] of [
    [1 / 2, 1.62],
    [1 / 4, 1.75],
    [1 / 8, 2.07],
  ])
    check({ period: 0.5, yield_acceleration: share * elastic }, inches);
});

test("Meral 2010: drifts under the Bolu and Düzce records", withSamples, (t) => {
  // The thesis used an earlier processing of three of these. The least, median and greatest ratio to its drifts are
  // those that OpenSeesPy 3.7.1 (Steel01, Newmark at 0.005 s) finds under the same files.
  const files = {
    "DZ99BOLU.360": ["RSN1602_DUZCE_BOL000.AT2", 0.747, 0.892, 1.091],
    "DZ99BOLU.090": ["RSN1602_DUZCE_BOL090.AT2", 0.871, 0.984, 1.138],
    "KC99DUZC.180": ["RSN1158_KOCAELI_DZC180.AT2", 0.987, 1.001, 1.01],
    "KC99DUZC.270": ["RSN1158_KOCAELI_DZC270.AT2", 0.775, 1.03, 1.434],
  };
  const rows = published("meral-2010/time-history-check").filter((row) => row.reproduces);
  assert.equal(rows.length, 944);
  for (const [name, [file, ...peer]] of Object.entries(files)) {
    const record = component(file);
    const ratios = rows
      .filter((row) => row.record === name)
      .map((row) => {
        const system = { period: row.T_s, yield_acceleration: row.ay_g, hardening: row.calc_post_yield_ratio };
        return (100 * row.PF * itme.sdof({ ...system, record }).peak_displacement) / row.H_m / row.printed_drift_pct;
      })
      .sort((a, b) => a - b);
    const spread = [0, ratios.length >> 1, ratios.length - 1].map((at) => ratios[at]);
    t.diagnostic(`${name}: ours over printed is ${spread.map((ratio) => ratio.toFixed(3)).join(", ")}`);
    spread.forEach((ratio, index) => within(ratio, peer[index], 0.5, name));
  }
});

test("a record's samples may be a typed array, and a bad one is named", () => {
  const acceleration = Float64Array.from({ length: 2001 }, () => 0.1);
  // A load that is applied suddenly moves an undamped spring twice as far as it does at rest.
  const { peak_displacement } = itme.sdof({ period: 1, damping: 0, record: { dt: 0.005, acceleration } });
  within(peak_displacement, (2 * 0.1 * 9.81) / (2 * Math.PI) ** 2, 0.01, "peak");
  const records = [{ components: [{ dt: 0.01, acceleration: [0, "0.1", 0] }] }];
  assert.throws(() => itme.assess(example("frame-5"), { records }), {
    code: "sample_not_a_number",
    path: "options.records[0].components[0].acceleration[1]",
  });
});
