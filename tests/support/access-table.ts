// Who may use each action, route and page. A test fails when the build has one that is not in a
// file of access/. Each row is [who may, the fields to send, what those who may are told if not "ok"].
import fs from "node:fs";

const parts = await Promise.all(
  fs
    .readdirSync("tests/support/access")
    .filter((file) => /^\w.*\.ts$/.test(file))
    .map(async (file) => (await import(`./access/${file}`)).default),
);

const merged = (kind) => Object.assign({}, ...parts.map((part) => part[kind]));

export const workspaceActions = merged("workspaceActions");
export const userActions = merged("userActions");
export const adminActions = merged("adminActions");
export const routes = merged("routes");
export const pages = merged("pages");
/** For a page whose address needs more than an item and a workspace: a way to make one. */
export const examples = merged("examples");
