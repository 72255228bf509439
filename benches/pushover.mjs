// Times the wasm build and, if one is named, a peer: `npm run bench -- [PEER.py]`.
// The peer is run with a reference case's folder, pushes its first pushover, and prints {"seconds", "curve_error"}.
import * as itme from "itme";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fail, output } from "../scripts/shell.mjs";
import { ensurePeer } from "../scripts/toolchain.mjs";

const [peer] = process.argv.slice(2);
const load = (path) => JSON.parse(readFileSync(path));
const median = (count, measure) => Array.from({ length: count }, measure).sort((a, b) => a - b)[count >> 1];

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function peerSeconds(folder) {
  const printed = output(ensurePeer(), ["-B", peer, folder]) ?? fail(`${peer} failed`);
  return JSON.parse(/\{.*\}/.exec(printed)[0]).seconds;
}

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
  const theirs = peer && median(runs, () => peerSeconds(folder));
  rows[`pushover ${name}`] = {
    "İtme, s": +ours.toFixed(3),
    ...(peer && { "peer, s": +theirs.toFixed(2), ratio: +(theirs / ours).toFixed(1) }),
  };
}
for (const name of ["apartment-1975", "frame-5", "wall-frame-8"]) {
  const model = load(`examples/${name}.json`);
  rows[`assess ${name}`] = { "İtme, s": +median(5, () => seconds(() => itme.assess(model))).toFixed(3) };
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
console.table(rows);
