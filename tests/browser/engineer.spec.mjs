import { readFileSync } from "node:fs";
import {
  STRENGTH,
  button,
  currentModel,
  downloaded,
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

test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });

const saved = (page) => expect(page.locator(".title")).toContainText("Saved on this device");
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

async function setStrength(page, text) {
  await tab(page, "Sections");
  await type(page, STRENGTH, text);
}

test("after one visit everything works offline, by touch", async ({ app, site, context }) => {
  await controlled(app);
  const session = await context.newCDPSession(app);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual([]);
  await setStrength(app, "16,5");
  await saved(app);
  await site.stop();
  await context.setOffline(true);
  await app.reload();
  await settled(app);

  const view = app.locator("itme-building-view canvas");
  const [before, { x, y }] = [await pixels(view), await view.boundingBox()];
  const drag = { x: x + 80, y: y + 100, xDistance: 90, gestureSourceType: "touch", preventFling: true };
  await session.send("Input.synthesizeScrollGesture", drag);
  await expect.poll(() => pixels(view)).not.toBe(before);
  await app.getByRole("tab", { name: "Plan" }).tap();
  await button(app, "Wall").tap();
  await button(app, "Wall A2-A3: empty").tap();
  await app.getByRole("tab", { name: "JSON" }).tap();
  await expect(app.locator(".cm-content")).toContainText('"fc": 16.5');
  await settled(app);
  expect(String(await downloaded(app, button(app, "Report")))).toContain("A2-A3/1");
});

test("a new version waits until the old one is closed", async ({ app, site }) => {
  await controlled(app);
  await setStrength(app, "18");
  await app.evaluate(() => (window.sameVisit = true));
  site.pages["sw.js"] = `${readFileSync("dist/sw.js")}\n// next`;
  await app.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(app.getByRole("alert")).toContainText("A new version");
  expect(
    await app.evaluate(async () => [window.sameVisit, (await navigator.serviceWorker.ready).waiting?.state]),
  ).toEqual([true, "installed"]);
});

test("several buildings survive a reload and a second tab", async ({ app, context, site }) => {
  await setStrength(app, "14.5");
  await openFile(app, example("frame-5"));
  await saved(app);
  const second = await context.newPage();
  await second.goto(site.url);
  await expect(second.locator("h1")).toHaveText("Modern frame, five storeys");
  await setStrength(second, "33");
  await tab(app, "Sections");
  await expect(field(app, STRENGTH)).toHaveValue("33");

  await app.reload();
  await button(app, "Buildings").click();
  await expect(app.locator(".list").first().locator("li")).toHaveCount(2);
  await button(app.locator(".list").first(), "1970s apartment, four storeys").click();
  await tab(app, "Sections");
  await expect(field(app, STRENGTH)).toHaveValue("14.5");
});

test("a tab that has missed another's change saves beside it, not over it", async ({ app, context, site }) => {
  await setStrength(app, "14");
  await saved(app);
  const deaf = await context.newPage();
  await deaf.addInitScript(
    () =>
      (window.BroadcastChannel = class {
        postMessage() {}
      }),
  );
  await deaf.goto(site.url);
  await settled(deaf);
  await type(app, STRENGTH, "15");
  await saved(app);
  await setStrength(deaf, "16");
  await expect(deaf.getByRole("alert")).toContainText("saved as a separate one");
  for (const [page, strength] of [
    [app, 15],
    [deaf, 16],
  ]) {
    await page.reload();
    expect((await currentModel(page)).materials.concrete.fc).toBe(strength);
  }
});

test("a crashed worker loses nothing, and the next run gets a new one", async ({ app }) => {
  await app.workers()[0].evaluate(() => {
    self.postMessage = () => {
      setTimeout(() => {
        throw new Error("crash under test");
      });
    };
  });
  await setStrength(app, "19");
  await expect(verdict(app)).toContainText("fault of its own");
  await saved(app);
  await button(app, "Run again").click();
  await expect(verdict(app)).toContainText("DD-2 earthquake");
  await expect(field(app, STRENGTH)).toHaveValue("19");
});

const faults = {
  full: () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    }),
  blocked: () =>
    ["indexedDB", "localStorage", "sessionStorage"].forEach((name) =>
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      }),
    ),
};
for (const [name, fault] of Object.entries(faults)) {
  test(`${name} storage is said plainly, with a download`, async ({ page, site }) => {
    await page.addInitScript(fault);
    await page.goto(site.url);
    await setStrength(page, "17");
    await expect(page.getByRole("alert")).toContainText("not being saved");
    expect(JSON.parse(await downloaded(page, button(page, "Download the model"))).materials.concrete.fc).toBe(17);
  });
}

test("cores give the strength, and coordinates the hazard", async ({ app, context }) => {
  await tab(app, "Sections");
  await type(app, "Core results (MPa)", "13,5 14.5; 15,5, 16,5 9");
  await expect(field(app, STRENGTH)).toHaveValue("13.7");
  await expect(app.getByText("The core of 9 MPa is left out")).toBeVisible();

  const heading = "LON;LAT;Ss-DD1;Ss-DD2;Ss-DD3;Ss-DD4;S1-DD1;S1-DD2;S1-DD3;S1-DD4";
  const rows = ["29;41;2;1", "29;41,1;2;1,2", "29,1;41;2;1", "29,1;41,1;2;1,2"].map(
    (row) => `${row};0,4;0,2;0,6;0,3;0,1;0,05`,
  );
  await tab(app, "Site");
  await app
    .getByLabel("Load the hazard grid")
    .setInputFiles({ name: "grid.csv", mimeType: "text/csv", buffer: Buffer.from([heading, ...rows].join("\n")) });
  await type(app, "Latitude (°N)", "41,025");
  await type(app, "Longitude (°E)", "29.05");
  await expect(field(app, "DD-2 Ss (g)")).toHaveValue("1.05");
  await expect(field(app, "DD-4 S1 (g)")).toHaveValue("0.05");
  await saved(app);

  await app.reload();
  await context.grantPermissions(["geolocation"]);
  await context.setGeolocation({ latitude: 41.075, longitude: 29.01 });
  await tab(app, "Site");
  await expect(app.getByText("4 points")).toBeVisible();
  await button(app, "Use my position").tap();
  await expect(field(app, "DD-2 Ss (g)")).toHaveValue("1.15");
  await type(app, "Latitude (°N)", "38");
  await expect(app.getByRole("alert")).toContainText("does not cover");
  await expect(verdict(app)).toContainText("No result");
});

test("one tap gives a report that stands alone and fits A4", async ({ app, context }) => {
  const report = await context.newPage();
  await report.setViewportSize({ width: 688, height: 1000 });
  await report.emulateMedia({ media: "print" });
  await report.setContent(String(await downloaded(app, button(app, "Report"))));
  for (const words of [
    "level is Collapse",
    "Assumptions and choices",
    "Performance by storey",
    "D2/1",
    "İtme 0.1.0",
    "does not replace it",
  ]) {
    await expect(report.locator("main")).toContainText(words);
  }
  expect(await report.locator("svg").count()).toBeGreaterThan(8);
  await expect(report.locator("[src], [href], script")).toHaveCount(0);
  expect(await report.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(688);
});

test("tables export as CSV for either Excel, and charts as PNG and SVG", async ({ app }) => {
  const save = (card, format) => downloaded(app, app.locator(card).getByRole("button", { name: format }));
  expect(String(await save(".storeys", "CSV"))).toMatch(/^\ufeffStorey,Level: As it is,Drift %,.*\r\n4,KH,0\.1\d+,20,/);
  expect([...(await save(".curve", "PNG")).subarray(1, 4)]).toEqual([...Buffer.from("PNG")]);
  expect(String(await save(".curve", "SVG"))).toMatch(/^<svg[^]*Base shear \(kN\)/);
  await button(app, "Türkçe").click();
  expect(String(await save(".storeys", "CSV"))).toMatch(/^\ufeffKat;Düzey: Mevcut;Öteleme %;.*\r\n4;KH;0,1\d+;20;/);
});
