import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fail, outputOf, root, run } from "../support/process.js";

/**
 * Makes a repository of what committing the working tree would give.
 * @param {string} folder
 * @returns {string} The folder.
 */
export function snapshot(folder) {
  const listing = outputOf("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const path of (listing ?? fail("This check needs a git checkout.")).split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  const author = ["-c", "user.name=arcstep", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    [...author, "commit", "-qm", "Snapshot"],
  ]) {
    run("git", args, { cwd: folder });
  }
  return folder;
}
