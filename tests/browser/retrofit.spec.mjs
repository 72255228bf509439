import {
  button,
  choice,
  currentModel,
  downloaded,
  example,
  expect,
  openFile,
  settled,
  tab,
  test,
  type,
  verdict,
} from "./fixtures.mjs";

const pick = (page, name, label) => choice(page, name).selectOption({ label });
const row = (page, name) => page.getByRole("row", { name: new RegExp(`^${name}`) });

test("an irregular building is drawn by tapping", async ({ app }) => {
  await tab(app, "Plan");
  await button(app, "Add a point").click();
  await button(app, "Add a point").click();
  await type(app, "P2: y (m)", "4,2");
  for (const name of ["Skew beam", "Skew beam P1", "Skew beam P2", "Infill", "Infill B1-C1: empty", "Point load"])
    await button(app, name).click();
  await type(app, "G (kN)", "12");
  for (const name of ["Point load P1", "Overhang", "Overhang B4-C4", "Overhang D4-E4", "Overhang D4-E4", "Wall"])
    await button(app, name).click();
  await pick(app, "One section with", "G1");
  for (const name of ["Wall C2-D2: empty", "Wall C2-C3: empty", "Slab"]) await button(app, name).click();
  await type(app, "Openings (0 to 1)", "1");
  await app.getByRole("button", { name: /^Slab (?=.*C2)(?=.*D3)/ }).click();
  await button(app, "Column").click();
  await button(app, "This storey").click();
  await type(app, "Free length in X (m)", "1");
  await button(app, "Column B1: S1").click();
  await settled(app);

  const model = await currentModel(app);
  expect(model.beams.at(-1)).toEqual({ from: "P1", to: "P2", section: "K1" });
  expect([model.infills, model.point_loads, model.overhangs]).toEqual([
    [{ from: "B1", to: "C1", section: "D1" }],
    [{ at: "P1", dead: 12 }],
    [{ from: "B4", to: "C4", length: 1.5 }],
  ]);
  expect([model.bays[0].opening, model.columns.at(-1).free_length]).toEqual([1, { x: 1 }]);
  await tab(app, "Results");
  await expect(app.getByRole("table", { name: /^Infill walls/ })).toContainText("B1-C1/1");
  await app
    .getByRole("button", { name: /^Show all/ })
    .first()
    .click();
  await button(app, "C2-C3+C2-D2/1").click();
  await expect(app.getByRole("dialog").getByRole("img", { name: /G1/ })).toBeVisible();
});

test("what cannot stand is marked on the plan", async ({ app }) => {
  const frame = example("frame-5");
  const walls = [
    { from: "A1", to: "C1" },
    { from: "B1", to: "C1" },
  ].map((wall) => ({ ...wall, section: "P1", storeys: [3] }));
  const { P1 } = example("wall-frame-8").sections;
  const [concrete, rebar] = [frame.sections.S1.concrete, frame.sections.S1.rebar];
  const faults = [
    [{ walls, sections: { ...frame.sections, P1: { ...P1, concrete, rebar } } }, "overlap", 2],
    [{ overhangs: [{ from: "B2", to: "C2", length: 1, storeys: [3] }] }, "needs a slab on one side", 3],
  ];
  for (const [changes, words, marks] of faults) {
    await openFile(app, { ...frame, ...changes });
    await expect(verdict(app)).toContainText(words);
    await verdict(app).getByRole("button").click();
    await expect(app.getByRole("group", { name: "Storey 3" }).locator(".faulty")).toHaveCount(marks);
  }
});

test("one tap makes a variant, which is compared, opened, edited and reported", async ({ app }) => {
  await tab(app, "Variants");
  await button(app, "Jacket the failing members").click();
  await expect(row(app, "Jackets on")).toContainText(/KH\s*KH\s*Yes/, { timeout: 60_000 });
  await expect(row(app, "Base model")).toContainText(/Collapse\s*Collapse\s*No/);

  await button(app, "My own changes").click();
  await tab(app, "Sections");
  await button(app, "S1").click();
  await app.getByText("Strengthening", { exact: true }).click();
  await pick(app, "Kind", "FRP");
  await type(app, "Layers", "40");
  await expect(verdict(app)).toContainText("range of 1 to 20");
  await type(app, "Layers", "4");
  await settled(app);
  await expect(verdict(app)).toContainText("Variant 1");
  const model = await currentModel(app);
  expect(model.sections).toEqual(example("apartment-1975").sections);
  expect(model.variants.at(-1).edits.map(({ path }) => path)).toEqual([
    "sections.S1.retrofit",
    "sections.S1.retrofit.plies",
  ]);
  expect(String(await downloaded(app, button(app, "Report")))).toContain("FRP, 4 × 0.165 mm");

  await pick(app, "Variant", "Four added walls");
  await expect(verdict(app)).toContainText("Meets its target");
});

test("a sweep draws the result against its parameter", async ({ app }) => {
  await tab(app, "Variants");
  await pick(app, "Parameter", "Hoop spacing (mm)");
  await type(app, "Number of values", "3");
  await button(app, "Run the sweep").click();
  await expect(app.getByRole("table", { name: /^Sweep/ }).getByRole("rowheader")).toHaveText(["50", "175", "300"], {
    timeout: 60_000,
  });
  await expect(app.getByRole("img", { name: "Demand, and capacity for the target" })).toBeVisible();
});
