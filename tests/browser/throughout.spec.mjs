import AxeBuilder from "@axe-core/playwright";
import { en } from "../../www/src/texts/en.ts";
import { tr } from "../../www/src/texts/tr.ts";
import { button, downloaded, example, expect, openFile, settled, tab, test, verdict } from "./fixtures.mjs";

test("neither language lacks a text of the page", () => {
  const slots = (text) =>
    typeof text === "function"
      ? text("«1»", "«2»", "«3»", "«4»").match(/«\d»/g).sort()
      : typeof text === "string"
        ? text.length > 0
        : shape(text);
  const shape = (texts) => Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, slots(text)]));
  expect(shape(tr)).toEqual(shape(en));
  expect(Object.values(shape(en))).not.toContain(false);
});

test.describe("in a Turkish browser", () => {
  test.use({ locale: "tr-TR" });

  test("the page and the core's messages are Turkish", async ({ app }) => {
    await expect(verdict(app)).toContainText("Göçme Durumu");
    await expect(app.locator("html")).toHaveAttribute("lang", "tr");
    await expect(app.locator(".reading")).toHaveText(/^\d+,\d mm/);
    await button(app, "English").click();
    await app.reload();
    await expect(verdict(app)).toContainText("level is Collapse");
  });
});

async function audit(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const small = await page
    .locator("button, select, summary, label.button, label.check, .field input, [type=range], .target")
    .evaluateAll((elements) =>
      elements.flatMap((element) => {
        const { width, height } = element.getBoundingClientRect();
        return width > 0 && Math.min(width, height) < 43.9 ? [element.outerHTML] : [];
      }),
    );
  expect(small, "touch targets under 44 px").toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    "sideways scrolling",
  ).toBeLessThanOrEqual(0);
}

const LANDMARKS = {
  Plan: ".plan",
  JSON: ".cm-content",
  "Design forces": "itme-diagram-view",
  Compare: "itme-compare .list",
};

for (const [colorScheme, width, height] of [
  ["light", 1366, 768],
  ["dark", 390, 844],
]) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test("every view passes axe, has large targets and fits the screen", async ({ app }) => {
      test.slow();
      for (const name of ["Plan", "Sections", "Site", "Analysis", "Design forces", "Compare", "JSON", "Results"]) {
        await tab(app, name);
        await expect(app.locator(LANDMARKS[name] ?? "itme-verdict")).toBeVisible();
        await audit(app);
      }
      for (const name of ["New building", "Buildings", "Share", "D2/1"]) {
        await button(app, name).click();
        await expect(app.getByRole("dialog")).toBeVisible();
        await audit(app);
        await app.keyboard.press("Escape");
      }
    });
  });
}

test("the keyboard reaches the tabs, the table's text and a member's sheet", async ({ app }) => {
  await app.getByRole("tab", { name: "Results" }).press("ArrowRight");
  await expect(app.getByRole("tab", { name: "Plan", selected: true })).toBeFocused();
  await app.keyboard.press("ArrowLeft");
  await button(app, "As text").press("Enter");
  await expect(app.locator(".storeys canvas")).toHaveCount(0);
  await expect(app.locator(".storeys tbody tr").last()).toContainText("Collapse");
  await button(app, "D2/1").press("Enter");
  await expect(app.getByRole("dialog")).toContainText("Interaction diagram");
  await app.keyboard.press("Escape");
  await expect(button(app, "D2/1")).toBeFocused();
});

test("names that users type stay text everywhere", async ({ app }) => {
  const markup = "<img src=x onerror=window.ran=1>";
  const model = example("frame-5");
  const { A, ...others } = model.grid.x;
  Object.assign(model, {
    name: markup,
    columns: [{ at: "all", section: markup }],
    beams: [{ along: "all", section: "K1" }],
  });
  model.grid.x = { "=CMD()": A, ...others };
  model.sections = { [markup]: model.sections.S1, K1: model.sections.K1 };
  await openFile(app, model);
  await expect(app.locator("h1")).toHaveText(markup);
  await settled(app);
  const csv = String(await downloaded(app, app.getByRole("button", { name: "CSV: Members" })));
  expect(csv).toContain("\r\n'=CMD()1/1,");
  expect(csv).not.toMatch(/[\n,]=/);
  expect(String(await downloaded(app, button(app, "Report")))).not.toContain("<img");
  for (const name of ["Plan", "Sections"]) {
    await tab(app, name);
    await expect(app.getByRole("tabpanel")).toContainText(markup);
  }
  expect([await app.locator("img[src=x]").count(), await app.evaluate(() => window.ran)]).toEqual([0, undefined]);
});
