import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import {
  STRENGTH,
  button,
  currentModel,
  downloaded,
  example,
  expect,
  field,
  settled,
  tab,
  test,
  type,
  verdict,
} from "./fixtures.mjs";

const fragment = (content) => `#m1=${deflateSync(content).toString("base64url")}`;

test("two calculators on the course page keep to themselves", async ({ page, site }) => {
  await page.goto(`${site.url}course.html`);
  const [ductile, exercise] = [page.locator("#ductile"), page.locator("#exercise")];
  await expect(verdict(ductile)).toContainText("It meets its target");
  await expect(page.locator("#level")).toHaveText("collapse");
  await type(exercise, STRENGTH, "40");
  await tab(exercise, "Site");
  await type(exercise, "Nearest fault (km)", "5");
  await expect(page.locator("#level")).not.toHaveText("collapse");
  await tab(ductile, "Sections");
  await expect(field(ductile, STRENGTH)).toHaveValue("30");
  await expect(field(ductile, STRENGTH)).toBeDisabled();
  await tab(ductile, "Plan");
  await expect(ductile.locator(".plan")).toBeVisible();
  await expect(ductile.locator(".target")).toHaveCount(0);
  await expect(page.locator("h1").first()).toHaveCSS("font-family", "Georgia, serif");
  expect(
    await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length, document.title]),
  ).toEqual([1, 0, "Week 9: pushover analysis"]);
});

test("it works from another origin, in an iframe, under hostile styles", async ({ page, otherSite }) => {
  otherSite.pages["model.json"] = JSON.stringify(example("frame-5"));
  otherSite.pages["inner.html"] =
    `<!doctype html><style>html { font: 40px cursive; color: red } button, h2 { display: none }</style>
    <script>events = []; for (const name of ["itme-result", "itme-error"]) addEventListener(name, ({ target, detail }) => events.push([target.id, detail.code ?? detail.assessment.hazards[0].level]))</script>
    <script src="${otherSite.home}itme.js"></script>
    <itme-calculator id="a" src="model.json" view="pushover" lang="tr"></itme-calculator>
    <itme-calculator id="b" src="missing.json"></itme-calculator>
    <itme-calculator id="c" view="site"><script type="application/json">${JSON.stringify({ ...example("frame-5"), columns: [] }).replaceAll("ø", "\\u00f8")}</script></itme-calculator>`;
  otherSite.pages["outer.html"] = '<iframe src="inner.html" width="900" height="700"></iframe>';
  await page.goto(`${otherSite.url}outer.html`);
  const frame = page.frames()[1];
  await expect(verdict(frame.locator("#a")).locator("h2")).toContainText("Hedefini sağlıyor");
  await expect(frame.locator("#a").getByRole("tab").first()).toHaveCSS("font-size", "14px");
  await expect(frame.locator("#b").getByRole("alert")).toContainText("missing.json");
  await expect(frame.locator("#c").getByRole("img", { name: "Horizontal elastic spectrum" })).toBeVisible();
  await expect
    .poll(() => frame.evaluate(() => window.events.sort()))
    .toEqual([
      ["a", "KH"],
      ["b", "source_failed"],
      ["c", "storey_without_columns"],
    ]);
  await frame.locator("#b").evaluate((element, model) => (element.model = model), example("apartment-1975"));
  await expect(verdict(frame.locator("#b"))).toContainText("level is Collapse");
});

test("a link carries the model with its Turkish letters, and overwrites nothing", async ({ app, context }) => {
  const name = "Şişli'de İĞÜÖÇ ığüşöç kirişi";
  await tab(app, "Site");
  await type(app, "Name", name);
  await button(app, "Share").click();
  const link = await field(app, "Link").inputValue();
  await app.keyboard.press("Escape");
  const shared = await currentModel(app);
  await type(app, "Name", "Mine");

  const reader = await context.newPage();
  await reader.goto(link);
  await expect(reader.locator("h1")).toHaveText(name);
  expect(await currentModel(reader)).toEqual(shared);
  await tab(reader, "Sections");
  await type(reader, STRENGTH, "21");
  await expect(reader.locator(".title")).toContainText("Saved on this device");
  await reader.reload();
  expect((await currentModel(reader)).materials.concrete.fc).toBe(21);
  await app.reload();
  expect(await currentModel(app)).toEqual({ ...shared, name: "Mine" });
});

test("a damaged, huge or newer link gets a clear message", async ({ page, site }) => {
  const good = fragment(JSON.stringify(example("frame-5")));
  const links = [
    [good.slice(0, -30), "damaged"],
    ["#m1=%%%", "damaged"],
    [fragment(Buffer.alloc(200e6, " ")), "too large"],
    [good.replace("m1", "m2"), "newer"],
  ];
  for (const [link, words] of links) {
    await page.goto("about:blank");
    await page.goto(site.url + link);
    await expect(page.getByRole("alert")).toContainText(words);
    await expect(page.locator("h1")).toContainText("1970s apartment");
  }
});

test("the single file runs over file:// and asks for nothing", async ({ page, site, context }) => {
  await site.stop();
  const requests = [];
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const file = pathToFileURL("dist/itme.html").href;
  await page.goto(file);
  await expect(verdict(page)).toContainText("level is Collapse");
  await tab(page, "Sections");
  await type(page, STRENGTH, "22");
  await tab(page, "JSON");
  await expect(page.locator(".cm-content")).toContainText('"fc": 22');
  await settled(page);
  expect(String(await downloaded(page, button(page, "Report")))).toContain("22 MPa");
  expect(requests).toEqual([file]);
});
