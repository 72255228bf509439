import * as itme from "itme";
import {
  STRENGTH,
  button,
  choice,
  currentModel,
  drop,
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

const names = (model, storey) =>
  itme.layout(model).members.flatMap((member) => (member.storey === storey ? [member.member] : []));

test("the page opens solved, and stronger concrete changes the curve and the table", async ({ app }) => {
  await expect(verdict(app)).toContainText("level is Collapse");
  const shown = () =>
    Promise.all([
      pixels(app.locator(".curve canvas")),
      pixels(app.locator(".storeys canvas")),
      app.locator(".storeys table").textContent(),
    ]);
  const before = await shown();
  await tab(app, "Sections");
  await type(app, STRENGTH, "25");
  await tab(app, "Results");
  await settled(app);
  (await shown()).forEach((after, index) => expect(after).not.toBe(before[index]));

  const stronger = example("apartment-1975");
  stronger.materials.concrete.fc = 25;
  const [hazard] = itme.assess(stronger).hazards;
  const push = hazard.cases.find(({ direction }) => direction === (hazard.direction ?? "+x"));
  await expect(app.locator(".reading")).toHaveText(
    `${+(1000 * push.target_roof).toFixed(1)} mm · ${Math.round(push.target_shear)} kN`,
  );
});

test("a five-storey building is described, changed on its plan, and the changes undone", async ({ app }) => {
  await button(app, "New building").click();
  await type(app, "Name", "Ödev 3");
  await type(app, "Storeys", "50");
  await button(app, "Create and assess").click();
  await expect(app.getByRole("dialog")).toContainText("outside the range of 1 to 15");
  await type(app, "Storeys", "5");
  await button(app, "After 2018").click();
  await button(app, "Create and assess").click();
  await expect(verdict(app)).toContainText("It meets its target");
  const created = await currentModel(app);
  expect([created.name, created.storeys.length]).toEqual(["Ödev 3", 5]);

  await tab(app, "Plan");
  await button(app, "Turn").click();
  await button(app, "Column A1: S1").click();
  await button(app, "This storey").click();
  await choice(app, "Storey").selectOption("Storey 4 of 5");
  await button(app, "Column").click();
  await button(app, "Column C2: S1").click();
  await button(app, "Beam").click();
  await button(app, "Beam B2-C2: K1").click();
  await button(app, "Wall").click();
  await button(app, "Wall A2-A3: empty").press("Enter");
  await button(app, "Copy to those above").click();
  const edited = await currentModel(app);
  for (const storey of [4, 5]) {
    const gone = names(created, storey).filter((name) => !names(edited, storey).includes(name));
    expect(gone).toEqual(["A2", "A3", "C2", "B2-C2"].map((place) => `${place}/${storey}`));
  }
  expect(names(edited, 3)).toEqual(names(created, 3));
  expect(edited.columns).toContainEqual({ at: ["A1"], section: "S1", angle: 90 });
  await app.getByRole("button", { name: /^Notes/ }).click();
  await expect(verdict(app)).toContainText("A2-A3/4 starts above the base");

  for (let step = 0; step < 5; step++) await button(app, "Undo").click();
  expect(await currentModel(app)).toEqual(created);
  await app.keyboard.press("Control+Shift+Z");
  expect((await currentModel(app)).columns).toHaveLength(created.columns.length + 1);
});

test("bays and storeys are added and removed with what stands on them", async ({ app }) => {
  await tab(app, "Plan");
  await type(app, "A–B", "4,1");
  await button(app, "Remove the last").first().click();
  await button(app, "Add a bay").last().click();
  await button(app, "Add a storey like it").click();
  await type(app, "Storey height (m)", "2.6");
  const model = await currentModel(app);
  expect(model.grid).toEqual({
    x: { A: 0, B: 4.1, C: 7.9, D: 10.5, E: 14.3 },
    y: { 1: 0, 2: 4.2, 3: 7.2, 4: 11.4, 5: 15.6 },
  });
  expect(model.storeys.map(({ height }) => height)).toEqual([3, 2.6, 2.8, 2.8, 2.8]);
  expect(model.columns.at(-1)).toMatchObject({ at: ["A1", "A4"], storeys: [4, 5] });
  expect(itme.readModel(JSON.stringify(model)).notes).toEqual([]);
});

test("a section is drawn as it is edited, and a slip is shown at its field", async ({ app }) => {
  await tab(app, "Sections");
  const drawing = app.locator(".drawing canvas");
  const before = await pixels(drawing);
  await type(app, "Bottom bars", "2f16");
  await expect(field(app, "Bottom bars")).toHaveValue("2ø16");
  expect(await pixels(drawing)).not.toBe(before);
  await type(app, "Width b (mm)", "0.2");
  await expect(field(app, "Width b (mm)")).toHaveAccessibleDescription(/write 200/);
  await expect(verdict(app)).toContainText("No result");
  await type(app, "Width b (mm)", "wide");
  await expect(field(app, "Width b (mm)")).toHaveAccessibleDescription(/Type a number/);
  await type(app, "Width b (mm)", "250");
  await type(app, "Name", "Kiriş");
  await settled(app);
  expect((await currentModel(app)).beams.map(({ section }) => section)).toEqual(["Kiriş", "Kiriş", "Kiriş"]);
});

test("the building turns, follows the slider, animates its modes and opens a member's sheet", async ({ app }) => {
  const view = app.locator("itme-building-view canvas");
  const seen = new Set([await pixels(view)]);
  const changes = async () => {
    await expect.poll(async () => seen.has(await pixels(view))).toBe(false);
    seen.add(await pixels(view));
  };
  await app.getByRole("slider").fill("0");
  await expect(app.locator(".reading")).toHaveText("0 mm · 0 kN");
  await changes();
  await view.press("ArrowLeft");
  await changes();
  await choice(app, "Shown").selectOption({ index: 1 });
  await changes();
  await changes();
  await choice(app, "Shown").selectOption("Push");
  await view.click();
  const sheet = app.getByRole("dialog");
  for (const words of ["at the demand of DD-2", "GÖ limit", "5.8.1.2", "Shear force", "Moment-curvature"])
    await expect(sheet).toContainText(words);
});

test("a chart is sharp, and gives the value under the pointer", async ({ app }) => {
  const canvas = app.locator(".curve canvas");
  await canvas.scrollIntoViewIfNeeded();
  const { width } = await canvas.boundingBox();
  expect(await canvas.evaluate((element) => element.width)).toBeGreaterThanOrEqual(2 * Math.floor(width));
  await canvas.hover({ position: { x: 0.7 * width, y: 50 } });
  const [, roof, shear] = /\(mm\): ([\d.]+)[^]*\(kN\): ([\d.]+)/
    .exec(await app.locator(".readout").textContent())
    .map(Number);
  const [hazard] = itme.assess(example("apartment-1975")).hazards;
  const { curve } = hazard.cases[0];
  expect(Math.abs(shear - curve.shear[curve.roof.findIndex((at) => at >= roof / 1000)])).toBeLessThan(10);
});

test("the JSON tab marks an error in place, keeps the text, and edits the same model", async ({ app }) => {
  const text = JSON.stringify(example("frame-5"), null, 2);
  await tab(app, "JSON");
  const editor = app.getByRole("textbox", { name: "The model as JSON" });
  const replaceAll = async (content) => {
    await editor.press("Control+A");
    await app.keyboard.insertText(content);
  };
  await replaceAll(text.replace('"knowledge"', '"knowlege"'));
  await expect(verdict(app)).toContainText("Did you mean “knowledge”?");
  await expect(app.locator(".cm-lintRange-error").first()).toContainText("knowlege");
  await expect(app.locator(".title")).toContainText("Saved on this device");
  await app.reload();
  await button(app, "Go there").click();
  await expect(app.locator(".cm-lintRange-error").first()).toContainText("knowlege");
  await tab(app, "Sections");
  await expect(field(app, STRENGTH), "an edit here would lose the text").toBeDisabled();
  await tab(app, "JSON");
  await replaceAll(text);
  await expect(verdict(app)).toContainText("It meets its target");
  await tab(app, "Sections");
  await expect(field(app, STRENGTH)).toHaveValue("30");
});

test("a model is taken by drop, and a broken file opens as text to mend", async ({ app }) => {
  await drop(app, { "model.json": JSON.stringify(example("wall-frame-8")) });
  await expect(app.locator(".storeys tbody tr")).toHaveCount(8);
  await openFile(app, '{ "format": 1,\n "grid" }');
  await expect(verdict(app)).toContainText("line 2");
  await expect(app.locator(".cm-lintRange-error").first()).toContainText("grid");
});

test("a long run shows progress, marks the old results and can be cancelled", async ({ app }) => {
  const large = itme.template({ bays: [8, 8], spans: [4, 4], storeys: 12, height: 3, era: "1998" });
  await tab(app, "JSON");
  await app.getByRole("textbox", { name: "The model as JSON" }).press("Control+A");
  await app.keyboard.insertText(JSON.stringify({ ...large, site: example("frame-5").site }));
  await expect.poll(() => app.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(app, "Cancel").click();
  await expect(verdict(app)).toContainText("Out of date");
  await expect(verdict(app)).toContainText("cancelled");
  await button(app, "Undo").click();
  await settled(app);
});

test("a beam that gets another section keeps each storey's loads", async ({ app }) => {
  await tab(app, "Sections");
  await button(app, "Duplicate").click();
  await tab(app, "Plan");
  await button(app, "Beam").click();
  await choice(app, "Section").selectOption("K2");
  await button(app, "Beam A1-B1: K1").click();
  const placed = async () =>
    (await currentModel(app)).beams.slice(3).map(({ section, dead = 0, storeys }) => [section, dead, storeys]);
  const expected = [
    ["K2", 6.5, [1, 2, 3]],
    ["K2", 0, [4]],
  ];
  expect(await placed()).toEqual(expected);
  await button(app, "Beam A1-B1: K2").click();
  await button(app, "Beam A1-B1: empty").click();
  expect(await placed()).toEqual(expected);
});

test("a fault leaves the plan true, and its field can be found and undone", async ({ app }) => {
  await tab(app, "Plan");
  const height = field(app, "Storey height (m)");
  await choice(app, "Storey").selectOption({ index: 1 });
  await type(app, "Storey height (m)", "3.2m");
  await choice(app, "Storey").selectOption({ index: 2 });
  await expect(height).toHaveValue("2.8");
  await type(app, "Storey height (m)", "280");
  await choice(app, "Storey").selectOption({ index: 0 });
  await button(app, "Column B1: S1").click();
  await expect(button(app, "Column B1: empty")).toBeVisible();
  await tab(app, "Results");
  await expect(verdict(app)).toContainText("No result · Storey 3");
  await expect(app.locator("itme-results")).toContainText("Out of date");
  await button(app, "Go there").click();
  await expect(height).toBeFocused();
  await expect(height).toHaveValue("280");
  for (let step = 0; step < 2; step++) await app.keyboard.press("Control+Z");
  await expect(height).toHaveValue("2.8");
  await settled(app);
});
