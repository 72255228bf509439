// Times the wasm build and any peers that are named: `npm run bench -- [PEER.py [HISTORY_PEER.py]]`.
// A peer is run with a reference case's folder, makes its first pushover or its history, and prints {"seconds"}.
import * as itme from "itme";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fail, output } from "../scripts/shell.mjs";
import { ensurePeer } from "../scripts/toolchain.mjs";
import { groundMotion } from "../tests/node/tables.mjs";

const [peer, historyPeer] = process.argv.slice(2);
const load = (path) => JSON.parse(readFileSync(path));
const median = (count, measure) => Array.from({ length: count }, measure).sort((a, b) => a - b)[count >> 1];

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function peerSeconds(script, folder) {
  const printed = output(ensurePeer(), ["-B", script, folder]) ?? fail(`${script} failed`);
  return JSON.parse(/\{.*\}/.exec(printed)[0]).seconds;
}

const row = (ours, theirs) => ({
  "İtme, s": +ours.toFixed(3),
  ...(theirs && { "peer, s": +theirs.toFixed(2), ratio: +(theirs / ours).toFixed(1) }),
});

await itme.init();
const rows = {};
for (const [name, runs] of [
  ["wall-8", 5],
  ["tower-20", 1],
]) {
  const folder = `tests/reference/${name}`;
  const [model, { options }] = [
    load(`${folder}/model.json`),
    load(`${folder}/checks.json`).find(({ analysis }) => analysis === "pushover"),
  ];
  const ours = median(runs, () => seconds(() => itme.pushover(model, options)));
  rows[`pushover ${name}`] = row(ours, peer && median(runs, () => peerSeconds(peer, folder)));
}
const [shaken, motion] = [load("tests/reference/frame-4/model.json"), groundMotion("frame-4")];
rows["history frame-4"] = row(
  median(5, () => seconds(() => itme.history(shaken, motion))),
  historyPeer && peerSeconds(historyPeer, "tests/reference/frame-4"),
);
for (const name of ["apartment-1975", "frame-5", "wall-frame-8"]) {
  const model = load(`examples/${name}.json`);
  rows[`assess ${name}`] = row(median(5, () => seconds(() => itme.assess(model))));
}
const tall = load("examples/wall-frame-8.json");
const { hazards } = itme.assess(tall, { method: "multi-mode" });
const [arsa, plain] = [
  median(3, () => seconds(() => itme.assess(tall, { method: "multi-mode" }))) / (8 * hazards.length),
  median(3, () =>
    seconds(() => hazards[0].cases.forEach(({ direction, target_roof: to }) => itme.pushover(tall, { direction, to }))),
  ) / 4,
];
rows["pushover wall-frame-8 to its demand"] = row(plain);
rows["one ARSA case of wall-frame-8"] = { ...row(arsa), "times that": +(arsa / plain).toFixed(1) };
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
console.table(rows);
