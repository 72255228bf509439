// Steel, FEMA 356, and the methods for higher modes, in the page.
import * as itme from "itme";
import {
  button,
  choice,
  currentModel,
  example,
  expect,
  field,
  openFile,
  pixels,
  settled,
  tab,
  test,
  type,
  verdict,
} from "./fixtures.mjs";

await itme.init();

const portal = () => ({
  format: 1,
  grid: { x: { A: 0, B: 6 }, y: { 1: 0, 2: 5 } },
  storeys: [{ height: 3.5, slab: 150, dead: 3, live: 2 }],
  materials: { S: { type: "steel", grade: "S235" } },
  sections: {
    C: { type: "steel", profile: "HEB200", steel: "S" },
    B: { type: "steel", profile: "IPE300", steel: "S" },
  },
  columns: [{ at: "all", section: "C" }],
  beams: [{ along: "all", section: "B" }],
  site: { soil: "ZC", "DD-2": { Ss: 1, S1: 0.3 } },
});

test("a building that twists is barred from one mode, and one tap gives its verdict by ARSA", async ({ app }) => {
  await openFile(app, { ...example("corner-5"), assessment: { method: "pushover" } });
  await expect(verdict(app)).toContainText("No verdict");
  await expect(verdict(app)).toContainText("5.6.2.2");
  await button(app, "Use the multi-mode pushover").click();
  await expect(verdict(app)).toContainText("ARSA");
  await settled(app);
  await expect(verdict(app)).toContainText(itme.assess(example("corner-5")).hazards[0].summary.message);
  await expect(verdict(app)).not.toContainText("No verdict");
});

test("a steel frame gets a connection, a brace and hinges of its own, and is assessed by FEMA 356", async ({ app }) => {
  await openFile(app, portal());
  await choice(app, "Method").selectOption({ label: `FEMA 356 · ${itme.describe({ code: "method_pushover" }, "en")}` });
  await tab(app, "Sections");
  await button(app, "B").click();
  await choice(app, "Rolled profile").selectOption("IPE330");
  await app.getByText("As a beam: connections").click();
  await field(app, "Its connections can yield").check();
  await choice(app, "Connection").selectOption("Reduced beam section");
  await type(app, "Strength (kNm)", "150");
  await app.getByText("Hinge parameters of your own").click();
  await field(app, "Own backbone").check();
  await type(app, "Name", "Girder");
  await tab(app, "Plan");
  await button(app, "Brace").click();
  for (const point of ["A1", "B1", "B1", "A1"]) await button(app, `Brace ${point}`).click();
  await tab(app, "Site");
  await choice(app, "Objective: BSE-1").selectOption("IO");
  await tab(app, "Results");
  await settled(app);
  const model = await currentModel(app);
  expect(model.sections.Girder).toMatchObject({ profile: "IPE330", connection: { type: "reduced-beam-section" } });
  expect(Object.keys(model.hinges)).toEqual(["Girder"]);
  expect(model.braces.map(({ from, to }) => from + to)).toEqual(["A1B1", "B1A1"]);
  const { hazards } = itme.assess(model);
  expect(hazards.find(({ hazard }) => hazard === "BSE-1").target).toBe("IO");
  for (const { summary } of hazards) await expect(verdict(app)).toContainText(summary.message);
});

test("all demand methods are shown on one curve", async ({ app }) => {
  await openFile(app, example("frame-5"));
  await app.getByText("This curve by every demand method").click();
  await expect(app.locator("itme-demand-methods").getByRole("table").first().getByRole("rowheader")).toHaveCount(6);
});

test("time histories that several workers share give the verdict of one run", async ({ app }) => {
  const model = { ...portal(), assessment: { method: "time-history" } };
  await openFile(app, model);
  await expect(verdict(app)).toContainText(itme.assess(model).hazards[0].summary.message, { timeout: 60_000 });
  await expect(verdict(app)).toContainText("22 time histories");
});

test("the frame's motion plays, with a hinge's loop", async ({ app }) => {
  await openFile(app, portal());
  await tab(app, "Records");
  await button(app, "Add 11 artificial records").click();
  await button(app, "Whole frame").click();
  await type(app, "Factor on the record", "1.5");
  const canvas = app.locator("itme-motion-player canvas");
  await expect(app.locator("itme-frame-history [aria-busy=false] itme-motion-player")).toBeVisible();
  const still = await pixels(canvas);
  await button(app, "Play").click();
  await expect.poll(() => pixels(canvas)).not.toBe(still);
  await button(app, "Pause").click();
  await expect(choice(app, "Loop of the hinge").getByRole("option", { name: /A1\/1/ }).first()).toBeAttached();
});
