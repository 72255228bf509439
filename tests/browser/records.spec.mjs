import * as itme from "itme";
import {
  button,
  choice,
  downloaded,
  drop,
  example,
  expect,
  openFile,
  settled,
  tab,
  test,
  type,
  verdict,
} from "./fixtures.mjs";

await itme.init();

const peer = (event, component, { dt, acceleration }, quantity = "ACCELERATION TIME SERIES IN UNITS OF G") =>
  `PEER NGA\n${event}, 1/2/2003, Town, ${component}\n${quantity}\nNPTS= ${acceleration.length}, DT= ${dt} SEC\n${acceleration.join("\n")}`;
const sine = (peak) => ({
  dt: 0.01,
  acceleration: Array.from({ length: 801 }, (_, step) => peak * Math.sin((step * Math.PI) / 50)),
});

test("dropped records are paired, asked about, refused, and kept", async ({ app }) => {
  await drop(app, {
    "a.AT2": peer("<b>Quake</b>", "000", sine(0.3)),
    "b.AT2": peer("<b>Quake</b>", "090", sine(0.2)),
    "c.VT2": peer("Quake", "090", sine(20), "VELOCITY TIME SERIES IN UNITS OF CM/S"),
    "bare.txt": sine(98.0665).acceleration.join("\r\n").replaceAll(".", ","),
  });
  await expect(app.getByRole("heading", { name: "Ground motions (1)" })).toBeVisible();
  await expect(choice(app, "Recording")).toContainText("<b>Quake</b>");
  await expect(app.getByRole("row", { name: /^090/ })).toContainText("0.2");
  await expect(app.getByRole("alert")).toContainText(/c\.VT2: This file holds no ground acceleration/);
  await expect(button(app, "Read this file")).toBeDisabled();
  await choice(app, "Unit").selectOption({ label: "cm/s²" });
  await type(app, "Time step (s)", "0,01");
  await button(app, "Read this file").click();
  await expect(app.getByRole("heading", { name: "Ground motions (2)" })).toBeVisible();
  await expect(app.getByText("Saved on this device")).toBeVisible();

  await app.reload();
  await tab(app, "Records");
  await choice(app, "Recording").selectOption({ label: "bare.txt" });
  await expect(
    app.getByRole("table", { name: "Measures" }).getByRole("cell", { name: "0.1", exact: true }),
  ).toBeVisible();
  await button(app, "Scaling").click();
  await expect(app.getByRole("listitem").filter({ hasText: "at least 11" })).toContainText("Not met");
  await button(app, "Oscillator").click();
  await type(app, "Yield force / weight", "0.03");
  await type(app, "Slope after yield (ratio)", "-0,3");
  await expect(app.getByText("Dynamic instability")).toBeVisible();
  await button(app, "Remove all").click();
  await button(app, "Undo").click();
  await expect(app.getByRole("heading", { name: "Ground motions (2)" })).toBeVisible();
});

test("near a fault, records give the verdict that the spectrum cannot", async ({ app }) => {
  const model = example("frame-5");
  model.site.fault_distance = 5;
  await openFile(app, model);
  await expect(verdict(app)).toContainText("Add at least 11 recorded");
  const made = itme.artificialRecords(model);
  await drop(
    app,
    Object.fromEntries(
      made.map(({ components }, index) => [`${index}.AT2`, peer(`Quake ${index}`, "000", components[0])]),
    ),
  );
  await expect(app.getByRole("heading", { name: "Ground motions (11)" })).toBeVisible();
  await button(app, "Demand and fragility").click();
  await expect(app.getByRole("img", { name: /^Fragility curves/ })).toBeVisible();
  await tab(app, "Results");
  await settled(app);
  await expect(verdict(app)).not.toContainText("No verdict");
  await expect(verdict(app)).toContainText("mean of time histories under 11 recordings");
  const report = String(await downloaded(app, button(app, "Report")));
  expect(report).toContain("Quake 10");
  expect(report).toContain("Fragility curves");
});

test("artificial records say what they are", async ({ app }) => {
  await tab(app, "Records");
  await button(app, "Add 11 artificial records").click();
  await expect(choice(app, "Recording").getByRole("option", { name: /^Artificial / })).toHaveCount(11);
  await button(app, "Demand and fragility").click();
  await expect(app.getByRole("table", { name: /^Demands from artificial records/ })).toBeVisible();
});
