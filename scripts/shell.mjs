// Running commands and installing system packages. Uses only Node itself, since it runs before `npm ci`.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Built tools live outside the checkout, so that a fresh clone reuses them. */
export const cache = process.env.ITME_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "itme");

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

function spawn(command, args, { env, ...options }) {
  // On Windows npm's commands are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  const words = shell ? args.map((word) => `"${word}"`) : args;
  return spawnSync(command, words, { cwd: root, shell, env: { ...process.env, ...env }, ...options });
}

/** Runs a command in view, and ends the script if it fails. */
export function run(command, args, options = {}) {
  console.log(`> ${command} ${args.join(" ")}`);
  const { status, error } = spawn(command, args, { stdio: "inherit", ...options });
  if (status !== 0) fail(`${command} failed${error ? `: ${error.message}` : ""}`);
}

/** A command's output, or undefined if it is missing or fails. */
export function output(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, { encoding: "utf8", maxBuffer: 1 << 26, ...options });
  return status === 0 ? stdout.trim() : undefined;
}

export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function prependToPath(folder) {
  process.env.PATH = folder + delimiter + process.env.PATH;
}

/** Installs the Debian packages that are missing or, without root, says how to. */
export function ensureSystemPackages(packages, purpose) {
  const missing = packages.filter(
    (name) => !output("dpkg-query", ["-Wf", "${Status}", name])?.endsWith("ok installed"),
  );
  if (missing.length === 0) return;
  if (!findOnPath(["apt-get"])) fail(`${purpose} needs ${missing.join(", ")}. Install it and run this again.`);
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0) {
    fail(
      `${purpose} needs system packages. Run this, then try again:\n\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    );
  }
  run("apt-get", ["update"]);
  run("apt-get", install, { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
