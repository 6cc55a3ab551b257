// Rebuilds pkg/: `npm run build:wasm -- [MODULE…] [--quick] [--from CHECKOUT]`.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { ensureNodePackages, ensureRust } from "./support/install.js";
import { modules } from "./support/modules.js";
import { fail, root, run, runPackage } from "./support/process.js";
import { stampOf, stampPath } from "./support/stamp.js";
import { TARGET, wasmToolchain } from "./support/wasm-toolchain.js";

const MOST_GZIPPED_BYTES = 500_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" }, from: { type: "string" } },
});
const checkout = values.from ? resolve(process.env.INIT_CWD ?? "", values.from) : root;
const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const workspace = join(root, "target/wasm-build");

/**
 * @param {string} feature
 * @returns {string} The path of the compiled module.
 */
function compile(feature) {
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
  const build = ["rustc", "--lib", "--profile", "wasm", "--target", TARGET];
  const incremental = `-Cincremental=${join(workspace, "incremental")}`;
  // Cargo optimises across crates only if it need not make an rlib too.
  const manner = values.quick
    ? ["--", "-Copt-level=1", "-Ccodegen-units=256", incremental]
    : ["--crate-type", "cdylib"];
  run(cargo, [...build, ...only(feature, "wasm"), ...args, ...manner], {
    cwd: checkout,
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  });
  return join(workspace, "wasm", TARGET, "wasm/arcstep.wasm");
}

/**
 * Cargo's options for one feature alone. A directory apart keeps other builds' caches warm.
 * @type {(feature: string, directory: string) => string[]}
 */
function only(feature, directory) {
  const target = join(workspace, directory);
  return ["--locked", "--no-default-features", "--features", feature, "--target-dir", target];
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
  // The compiler has inlined what pays, and gzip gains when like functions stand together.
  const compact = ["--skip-pass=inlining-optimizing", "--reorder-functions-by-name"];
  const passes = ["-O3", ...compact, "--strip-debug", "--strip-producers"];
  runPackage("binaryen", "wasm-opt", [module, "-o", module, ...features, ...passes]);
}

/** @type {(name: string, module: Buffer) => void} */
function check(name, module) {
  const leaked = [cargoHome, checkout + sep].find((path) => module.includes(path));
  if (leaked) fail(`The module ${name} contains this machine's path ${leaked}.`);
  const gzipped = gzipSync(module, { level: 9 }).length;
  console.log(`The module ${name} has ${module.length} bytes, ${gzipped} gzipped.`);
  if (gzipped > MOST_GZIPPED_BYTES) fail(`At most ${MOST_GZIPPED_BYTES} gzipped are allowed.`);
}

/** @type {(name: string, directory: string) => void} */
function build(name, directory) {
  const { feature, file } =
    modules[name] ?? fail(`No module "${name}": ${Object.keys(modules).join(", ")}.`);
  const bindgen = ["run", "--example", "bindgen", ...only("bindgen", "bindgen")];
  run("cargo", [...bindgen, "--", compile(feature), directory, file], {
    cwd: checkout,
    // Optimising the generator takes minutes and saves a second.
    env: { ...process.env, CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_PROFILE_DEV_DEBUG: "false" },
  });
  const module = join(directory, `${file}_bg.wasm`);
  if (!values.quick) {
    optimise(module);
    check(name, readFileSync(module));
  }
  rmSync(`${module}.d.ts`);
  // The declarations use Symbol.dispose, which a user's own `lib` setting may lack.
  const types = join(directory, `${file}.d.ts`);
  const reference = '/// <reference lib="esnext.disposable" />\n';
  // The generator exports this function, but does not declare it.
  const reset = "export function __wbg_reset_state(): void;\n";
  writeFileSync(types, reference + readFileSync(types, "utf8") + reset);
}

ensureNodePackages();
ensureRust();
const stamp = stampOf(checkout);
const staged = join(workspace, "pkg");
const whole = positionals.length === 0;
rmSync(staged, { recursive: true, force: true });
for (const name of whole ? Object.keys(modules) : positionals) build(name, staged);
if (whole) rmSync(join(root, "pkg"), { recursive: true, force: true });
cpSync(staged, join(root, "pkg"), { recursive: true });
// Only a whole, optimised build may pass the stamp's check.
writeFileSync(stampPath, whole && !values.quick ? stamp : "unfinished\n");
