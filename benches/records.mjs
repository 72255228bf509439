// Times a study of the size of Meral's (2010): his 288 systems under 20 records of 5,000 steps.
import * as itme from "itme";
import { example, published } from "../tests/node/tables.mjs";

await itme.init();
const STEPS = 5000;
const records = itme
  .artificialRecords(example("frame-5"), { count: 10 })
  .flatMap(({ components }) => components)
  .map(({ dt, acceleration }) => ({
    dt,
    acceleration: Float64Array.from({ length: STEPS }, (_, step) => acceleration[step % acceleration.length]),
  }));
const systems = published("meral-2010/sdof-code-demand").map((row) => ({
  period: row.T_s,
  yield_acceleration: row.ay_g,
  hardening: 0.035,
}));

const start = performance.now();
for (const record of records) for (const system of systems) itme.sdof({ ...system, record });
const seconds = (performance.now() - start) / 1000;
console.log(`${systems.length} systems × ${records.length} records of ${STEPS} steps: ${seconds.toFixed(2)} s`);
