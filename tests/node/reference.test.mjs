// The wasm build against results from OpenSees, limit analysis and fibre integration: see tests/reference/README.md.
import * as itme from "itme";
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { groundMotion } from "./tables.mjs";

await itme.init();

const folder = new URL("../reference/", import.meta.url);
const load = (name, file) => JSON.parse(readFileSync(new URL(`${name}/${file}.json`, folder)));
const greatest = (numbers) => numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);

function within(label, found, expected, allowed) {
  assert.ok(Math.abs(found - expected) <= allowed, `${label} is ${found}, and should be ${expected} ± ${allowed}`);
}

const withinShare = (label, found, expected, share) => within(label, found, expected, share * Math.abs(expected));

/** Holds a polyline against the points of another. The expected abscissae are rounded, so the last may lie just beyond. */
function sameCurve(label, [xs, ys], [expectedXs, expectedYs], allowed) {
  expectedXs.forEach((x, index) => {
    assert.ok(x <= xs.at(-1) * 1.00001, `${label} ends before ${x}`);
    const end = Math.max(1, xs.findLastIndex((at, place) => at < x && place < xs.length - 1) + 1);
    const y = ys[end] - ((ys[end] - ys[end - 1]) * (xs[end] - x)) / (xs[end] - xs[end - 1]);
    within(`${label} at ${x}`, y, expectedYs[index], allowed);
  });
}

function sameHinges(model, found, expected) {
  const beams = new Set(itme.layout(model).members.flatMap(({ kind, member }) => (kind === "beam" ? [member] : [])));
  const differences = new Map();
  for (const [sign, hinges] of [
    [1, found],
    [-1, expected],
  ]) {
    for (const { member, end, rotation_major: major, rotation_minor: minor } of hinges) {
      // Only a beam's rotation has a sense that both programs agree on.
      for (const [axis, rotation] of [
        ["major", beams.has(member) ? major : Math.abs(major)],
        ["minor", Math.abs(minor)],
      ]) {
        const key = `${member} ${end} ${axis}`;
        differences.set(key, (differences.get(key) ?? 0) + sign * rotation);
      }
    }
  }
  const largest = greatest(expected.flatMap((hinge) => [hinge.rotation_major, hinge.rotation_minor]));
  for (const [key, difference] of differences) within(`the error of ${key}`, difference, 0, 0.05 * largest);
}

const checks = {
  modal(found, expected) {
    withinShare("weight", found.weight, expected.weight, 0.001);
    expected.modes.forEach(({ period }, index) => {
      withinShare(`period ${index + 1}`, found.modes[index].period, period, 0.003);
      // Modes with equal periods may come in either order.
      const isTwin = (_, other) => Math.abs(expected.modes[other]?.period - period) < 0.003 * period;
      for (const axis of "xy") {
        const [ours, theirs] = [found, expected].map(({ modes }) =>
          greatest(modes.filter(isTwin).map((mode) => mode.mass_ratio[axis])),
        );
        within(`mass ratio ${axis} of mode ${index + 1}`, ours, theirs, 0.005);
      }
    });
  },

  gravity(found, expected) {
    const ours = Object.fromEntries(found.members.map(({ member, axial }) => [member, axial]));
    const allowed = 0.005 * greatest(Object.values(expected.axial));
    for (const member in expected.axial) within(member, ours[member], expected.axial[member], allowed);
  },

  section(found, expected) {
    for (const point of ["first_yield", "yield", "ultimate"]) {
      withinShare(`${point} moment`, found[point].moment, expected[point].moment, 0.02);
      withinShare(`${point} curvature`, found[point].curvature, expected[point].curvature, 0.03);
    }
    sameCurve(
      "moment",
      ...[found, expected].map(({ curve }) => [curve.curvature, curve.moment]),
      0.02 * expected.yield.moment,
    );
  },

  pushover(found, expected, { to }, model) {
    assert.deepEqual([found.stop, found.curve.roof.at(-1)], ["reached", to]);
    if ("collapse_shear" in expected)
      return withinShare("collapse shear", found.curve.shear.at(-1), expected.collapse_shear, 0.03);
    sameCurve(
      "shear",
      ...[found, expected].map(({ curve }) => [curve.roof, curve.shear]),
      0.01 * greatest(expected.curve.shear),
    );
    for (const [index, floor] of expected.floors.entries()) {
      for (const axis of "xy")
        within(`${axis} of floor ${index + 1}`, found.floors[index][axis], floor[axis], 0.02 * to);
    }
    sameHinges(model, found.hinges, expected.hinges);
  },

  history(found, { peak_floors: floors }) {
    const allowed = 0.03 * greatest(floors.flatMap(({ x, y }) => [x, y]));
    for (const [index, floor] of floors.entries()) {
      for (const axis of "xy")
        within(`${axis} of floor ${index + 1}`, found.peak_floors[index][axis], floor[axis], allowed);
    }
  },

  assess(found, expected) {
    const targets = Object.fromEntries(found.hazards[0].cases.map((one) => [one.direction, one.target_roof]));
    for (const direction in expected.target_roof)
      withinShare(direction, targets[direction], expected.target_roof[direction], 0.02);
  },
};

for (const name of readdirSync(folder).filter((entry) => !entry.includes("."))) {
  const model = load(name, "model");
  for (const { analysis, options, motion, expected } of load(name, "checks")) {
    test(`${name}: ${analysis} ${Object.values(options).join(" ")}`, () =>
      checks[analysis](
        itme[analysis](model, { ...options, ...(motion && groundMotion(name)) }),
        expected,
        options,
        model,
      ));
  }
}

test("span hinges lower the collapse shear of rc-old-4 in −Y by about 8 %, as limit analysis does", () => {
  const model = load("rc-old-4", "model");
  const [without, withSpans] = [false, true].map((span_hinges) => {
    const changed = { ...model, modelling: { ...model.modelling, span_hinges } };
    return itme.pushover(changed, { direction: "-y", pattern: "uniform", to: 1.2 }).curve.shear.at(-1);
  });
  within("the loss", 1 - withSpans / without, 0.08, 0.01);
});
