// Serves dist/ from a sub-path with no special headers, and fails any test that reaches another host or throws in the page.
import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

export { expect };

const PREFIX = "/courses/week-9/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** `pages` holds extra files by name, which also override those of the build. */
async function serve(pages) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(PREFIX.length) || "index.html";
    const body =
      pathname.startsWith(PREFIX) && (pages[name] ?? (await readFile(`dist/${name}`).catch(() => undefined)));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${PREFIX}`, pages, stop };
}

export const test = base.extend({
  site: async ({ context }, use) => {
    const site = await serve({});
    const [strangers, errors] = [[], []];
    context.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== "127.0.0.1") strangers.push(request.url());
    });
    context.on("weberror", (error) => errors.push(error.error().message));
    await use(site);
    await site.stop();
    expect({ strangers, errors }).toEqual({ strangers: [], errors: [] });
  },

  /** The page, opened and solved. */
  app: async ({ page, site }, use) => {
    await page.goto(site.url);
    await settled(page);
    await use(page);
  },

  otherSite: async ({ site }, use) => {
    const other = await serve({});
    await use({ ...other, home: site.url });
    await other.stop();
  },
});

export const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`));
export const verdict = (scope) => scope.locator("itme-verdict");
export const settled = (scope) =>
  expect(scope.locator(".findings[aria-busy=false]:not(.stale) .finding").first()).toBeVisible();
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const choice = (scope, name) => scope.getByRole("combobox", { name, exact: true });
export const tab = (scope, name) => scope.getByRole("tab", { name }).click();
export const pixels = (canvas) => canvas.evaluate((element) => element.toDataURL());

export async function type(scope, label, text) {
  await field(scope, label).fill(text);
  await field(scope, label).press("Enter");
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFile(await download.path());
}

/** The model on screen, as the user would download it. */
export async function currentModel(page) {
  await button(page, "Buildings").click();
  const file = await downloaded(page, button(page.getByRole("dialog"), "Download the model"));
  await page.keyboard.press("Escape");
  return JSON.parse(file);
}

export async function openFile(page, content) {
  await button(page, "Buildings").click();
  const buffer = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  await page.getByLabel("Open a file").setInputFiles({ name: "model.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("dialog")).toBeHidden();
}

/** Drops files, given as text or bytes by their names, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of entries)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

export const STRENGTH = "Concrete strength (MPa)";
