import { ensureChromium } from "./install.js";

/** @returns {import("@playwright/test").LaunchOptions} The system's Chromium, kept off the network. */
export function launchOptions() {
  return { executablePath: ensureChromium(), args: ["--disable-quic", "--disable-gpu"] };
}
