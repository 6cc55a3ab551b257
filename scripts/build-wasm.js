// Rebuilds pkg/ from this checkout's Rust sources, or from those of the checkout named.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { ensureNodePackages, ensureRust } from "./support/install.js";
import { fail, root, run, runPackage } from "./support/process.js";
import { stampOf, stampPath } from "./support/stamp.js";
import { TARGET, wasmToolchain } from "./support/wasm-toolchain.js";

const MOST_GZIPPED_BYTES = 400_000;

const checkout = process.argv[2] ? resolve(process.env.INIT_CWD ?? "", process.argv[2]) : root;
const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const workspace = join(root, "target/wasm-build");

/** @returns {string} The path of the compiled module. */
function compile() {
  const { cargo, args, env, sources } = wasmToolchain();
  run("cargo", ["fetch", "--locked", "--target", TARGET], { cwd: checkout });
  // Panic messages name source files, which would tie the module to the machine that built it.
  const registries = join(cargoHome, "registry/src");
  const flags = [
    "-Ctarget-feature=+simd128",
    ...sources.map((path) => `--remap-path-prefix=${path}=rust`),
    ...readdirSync(registries).map(
      (name) => `--remap-path-prefix=${join(registries, name)}=crates`,
    ),
  ];
  const build = ["build", "--lib", "--profile", "wasm", "--target", TARGET];
  run(cargo, [...build, ...only("wasm"), ...args], {
    cwd: checkout,
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  });
  return join(workspace, "wasm", TARGET, "wasm/arcstep.wasm");
}

/**
 * Cargo's options for one feature alone. Its own directory keeps other builds' caches warm.
 * @type {(feature: string) => string[]}
 */
function only(feature) {
  const directory = join(workspace, feature);
  return ["--locked", "--no-default-features", "--features", feature, "--target-dir", directory];
}

/** @param {string} module */
function optimise(module) {
  const features = [
    "simd",
    "bulk-memory",
    "multivalue",
    "mutable-globals",
    "nontrapping-float-to-int",
    "reference-types",
    "sign-ext",
  ].map((feature) => `--enable-${feature}`);
  const passes = ["-O3", "--strip-debug", "--strip-producers"];
  runPackage("binaryen", "wasm-opt", [module, "-o", module, ...features, ...passes]);
}

/** @param {Buffer} module */
function check(module) {
  const leaked = [cargoHome, checkout + sep].find((path) => module.includes(path));
  if (leaked) fail(`The module contains this machine's path ${leaked}.`);
  const gzipped = gzipSync(module, { level: 9 }).length;
  console.log(`The module has ${module.length} bytes, ${gzipped} gzipped.`);
  if (gzipped > MOST_GZIPPED_BYTES) fail(`At most ${MOST_GZIPPED_BYTES} gzipped are allowed.`);
}

ensureNodePackages();
ensureRust();
const stamp = stampOf(checkout);
const staged = join(workspace, "pkg");
const module = join(staged, "arcstep_bg.wasm");
rmSync(staged, { recursive: true, force: true });
run("cargo", ["run", "--example", "bindgen", ...only("bindgen"), "--", compile(), staged], {
  cwd: checkout,
  // Optimising the generator takes minutes and saves a second.
  env: { ...process.env, CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_PROFILE_DEV_DEBUG: "false" },
});
optimise(module);
check(readFileSync(module));
rmSync(`${module}.d.ts`);
// The declarations use Symbol.dispose, which a user's own `lib` setting may lack.
const types = join(staged, "arcstep.d.ts");
writeFileSync(types, `/// <reference lib="esnext.disposable" />\n${readFileSync(types, "utf8")}`);
rmSync(join(root, "pkg"), { recursive: true, force: true });
cpSync(staged, join(root, "pkg"), { recursive: true });
writeFileSync(stampPath, stamp);
