// The codes and methods in the page.
import {
  button,
  choice,
  currentModel,
  downloaded,
  example,
  expect,
  openFile,
  pixels,
  settled,
  tab,
  test,
  type,
  verdict,
} from "./fixtures.mjs";

const row = (scope, name) => scope.getByRole("row", { name }).first();

test("a barred method names its clause, and one tap takes the simplest that is permitted", async ({ app }) => {
  await choice(app, "Method").selectOption("TBDY 2018 · Linear static analysis");
  await expect(verdict(app)).toContainText("No verdict");
  await expect(verdict(app)).toContainText("15.5.3.1");
  await expect(app.getByRole("note")).toContainText("permits here: Single-mode pushover");
  await button(app, "Use it").click();
  await expect(verdict(app)).toContainText("Does not meet its target");
  expect((await currentModel(app)).assessment).toEqual({ code: "tbdy2018", method: "pushover" });
});

test("the 2007 code asks for its own site, and shows r on a member's sheet", async ({ app }) => {
  const model = example("frame-5");
  delete model.site.dbybhy2007;
  await openFile(app, model);
  await choice(app, "Method").selectOption("DBYBHY 2007 · Linear static analysis");
  await expect(verdict(app)).toContainText("needs the site's seismic zone");
  await button(app, "Go there").click();
  await choice(app, "Seismic zone").selectOption("1");
  await choice(app, "Soil class (2007)").selectOption("Z2");
  await expect(verdict(app)).toContainText("Life Safety (CG)");
  await tab(app, "Results");
  await settled(app);
  await app.locator("itme-figure th button").first().click();
  await expect(app.getByRole("dialog")).toContainText("Moment against capacity");
  await expect(row(app.getByRole("dialog"), /GÇ limit/)).toContainText("7.5.2");
});

test("design forces follow the system, the period and the method, and are drawn on a frame", async ({ app }) => {
  await openFile(app, example("uysal-2022"));
  await tab(app, "Design forces");
  const [view, shear] = [
    app.locator("itme-forces"),
    async () => Number(/is (\d+) kN/.exec(await view.locator(".sentence").innerText())[1]),
  ];
  await expect(view).toContainText("The period used is Rayleigh's period");
  expect(Math.abs((await shear()) / 2499.6 - 1)).toBeLessThan(0.025);
  await choice(app, "Period").selectOption("Empirical");
  await expect(view).toContainText("The period used is the empirical one");
  const empirical = await shear();
  await type(app, "R", "4");
  await expect.poll(shear).toBeGreaterThan(1.99 * empirical);

  const canvas = view.locator("itme-diagram-view canvas");
  const moments = await pixels(canvas);
  await button(view, "Shear").click();
  await expect.poll(() => pixels(canvas)).not.toBe(moments);
  await button(view, "Modal combination").click();
  await expect(view).toContainText("CQC gives a base shear");
  await type(app, "R", "");
  await choice(app, "Structural system").selectOption("A31: RC frames, limited ductility");
  await expect(view).toContainText("does not permit this analysis");
});

test("methods are set side by side, and the report takes the comparison", async ({ app }) => {
  await openFile(app, example("frame-5"));
  await tab(app, "Compare");
  const table = app.getByRole("table", { name: "Levels and demands side by side" });
  await expect(table.locator("tbody tr")).toHaveCount(6);
  await expect(row(table, /TBDY 2018 · Single-mode pushover/)).toContainText("KH");
  await app.getByRole("group", { name: "TBDY 2018" }).getByLabel("Linear modal analysis").uncheck();
  await expect(table.locator("tbody tr")).toHaveCount(5);
  const report = String(await downloaded(app, button(app, "Report")));
  expect(report).toContain("Codes and methods side by side");
  expect(report).toContain("Reduced design forces");
});
