// Each function here installs something only when it is missing.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, findProgram, outputOf, root, run } from "./process.js";

/** Installs the npm packages unless those of the lock file are already there. */
export function ensureNodePackages() {
  /** @type {(path: string) => Record<string, {version?: string, optional?: boolean}>} */
  const packagesIn = (path) =>
    existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
  const installed = packagesIn(join(root, "node_modules/.package-lock.json"));
  const current = Object.entries(packagesIn(join(root, "package-lock.json"))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (current) return;
  const args = ["ci", "--include=dev", "--ignore-scripts", "--global=false", "--dry-run=false"];
  run("npm", args, { shell: process.platform === "win32" });
}

/**
 * Installs Debian packages as root; for anyone else, prints the command and stops.
 * @param {string[]} names
 * @param {string} advice What to do on a system without apt.
 */
export function ensureSystemPackages(names, advice) {
  if (!findProgram(["apt-get"])) fail(advice);
  const missing = names.filter(
    (name) => !outputOf("dpkg", ["--status", name])?.includes("ok installed"),
  );
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0) {
    fail(`${advice}\nOn Debian:\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update"], { env });
  run("apt-get", install, { env });
}

/** Makes sure of cargo, rustfmt and clippy. */
export function ensureRust() {
  if (["fmt", "clippy"].every((tool) => outputOf("cargo", [tool, "--version"]))) return;
  if (outputOf("rustup", ["--version"]) !== null) {
    run("rustup", ["component", "add", "rustfmt", "clippy"]);
  } else {
    ensureSystemPackages(
      ["rustc-web", "cargo-web", "rustfmt-web", "rust-web-clippy"],
      "Rust is needed, with rustfmt and clippy: see https://rustup.rs.",
    );
  }
}

/**
 * @param {string[]} requirements Files for pip.
 * @returns {string} The path of a Python that has their packages.
 */
export function ensurePython(...requirements) {
  const advice = "Python 3.11 or later is needed, with its venv module.";
  if (outputOf("python3", ["-c", "import ensurepip"]) === null) {
    ensureSystemPackages(["python3", "python3-venv"], advice);
  }
  const command = ["recipes/python.sh", ...requirements];
  return outputOf("sh", command, { stdio: ["ignore", "pipe", "inherit"] }) ?? fail(advice);
}

/** @returns {string} The path of Chromium or Chrome. The variable CHROMIUM overrides the search. */
export function ensureChromium() {
  const find = () =>
    process.env.CHROMIUM ??
    findProgram([
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ]);
  const advice = "Chromium or Chrome is needed: install one, or set CHROMIUM to its path.";
  if (!find()) ensureSystemPackages(["chromium"], advice);
  return find() ?? fail(advice);
}

/** @returns {string} The path of Firefox. The variable FIREFOX overrides the search. */
export function ensureFirefox() {
  const find = () =>
    process.env.FIREFOX ??
    findProgram([
      "firefox-esr",
      "firefox",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:/Program Files/Mozilla Firefox/firefox.exe",
    ]);
  const advice = "Firefox is needed: install it, or set FIREFOX to its path.";
  if (!find()) ensureSystemPackages(["firefox-esr"], advice);
  return find() ?? fail(advice);
}

/** Japanese is measured with real glyphs in the tests, and a bare Linux has none. */
export function ensureFonts() {
  if (process.platform !== "linux" || outputOf("fc-list", [":lang=ja"])) return;
  ensureSystemPackages(
    ["fontconfig", "fonts-noto-core", "fonts-noto-cjk"],
    "A Japanese font is needed, such as Noto CJK.",
  );
}
