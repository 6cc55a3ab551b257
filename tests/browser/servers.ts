import { serve, servePackage } from "../../scripts/support/serve.js";

/** Every test meets the site under a sub-path, outside which nothing is served. */
export default async function startServers() {
  const site = await serve("dist", { base: "/courses/nlp/" });
  const library = await servePackage();
  process.env.SITE_URL = site.url;
  process.env.PACKAGE_URL = library.url;
  return () => Promise.all([site.close(), library.close()]);
}
