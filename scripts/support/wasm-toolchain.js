import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { ensureSystemPackages } from "./install.js";
import { fail, outputOf } from "./process.js";

export const TARGET = "wasm32-unknown-unknown";

/**
 * @typedef {object} Toolchain
 * @property {string} cargo
 * @property {string[]} args
 * @property {Record<string, string>} env
 * @property {string[]} sources Directories from which the standard library's code may come.
 */

/** @returns {Toolchain} A Rust that compiles for WebAssembly: the user's own, or else Debian's. */
export function wasmToolchain() {
  const libraries = outputOf("rustc", ["--print", "target-libdir", "--target", TARGET]);
  const ready =
    (libraries !== null && existsSync(libraries)) ||
    outputOf("rustup", ["target", "add", TARGET], { timeout: 180_000 }) !== null;
  return ready
    ? { cargo: "cargo", args: [], env: {}, sources: librarySources("rustc") }
    : debianToolchain();
}

/**
 * Debian ships no recent standard library for WebAssembly, so it is built from its source.
 * @returns {Toolchain}
 */
function debianToolchain() {
  const advice = `Rust cannot compile for WebAssembly yet: run \`rustup target add ${TARGET}\`.`;
  ensureSystemPackages(["rustc-web", "cargo-web", "rust-web-src"], advice);
  const rustc = programOf("rustc-web", "rustc");
  const llvm = outputOf(rustc, ["-vV"])?.match(/LLVM version: (\d+)/)?.[1] ?? fail(advice);
  // Debian's Rust has no rust-lld of its own. The package and its program share this name.
  const linker = `lld-${llvm}`;
  ensureSystemPackages([linker], advice);
  return {
    cargo: programOf("cargo-web", "cargo"),
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
    sources: librarySources(rustc),
  };
}

/** @type {(debianPackage: string, name: string) => string} */
function programOf(debianPackage, name) {
  const files = outputOf("dpkg", ["-L", debianPackage])?.split("\n") ?? [];
  const program = files.find((path) => path.endsWith(`/bin/${name}`));
  return program ?? fail(`The package ${debianPackage} holds no ${name}.`);
}

/** @type {(rustc: string) => string[]} */
function librarySources(rustc) {
  const path = join(outputOf(rustc, ["--print", "sysroot"]) ?? "", "lib/rustlib/src/rust");
  return existsSync(path) ? [path, realpathSync(path)] : [];
}
