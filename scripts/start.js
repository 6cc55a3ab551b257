import { buildLibrary, buildSite } from "./support/bundle.js";
import { fail } from "./support/process.js";

const chosen = process.env.PORT;
const port = Number(chosen || 4173);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  fail(`PORT must be a number from 0 to 65535, not "${chosen}".`);
}

await buildLibrary();
await buildSite();
const { serve } = await import("./support/serve.js");
const { url } = await serve("dist", { port, strictPort: Boolean(chosen) }).catch((error) =>
  fail(`${error.message}. Set PORT to choose another.`),
);
console.log(`\narcstep is at ${url}\nPress Ctrl+C to stop.`);
