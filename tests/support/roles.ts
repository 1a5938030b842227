export const everyone = ["visitor", "outsider", "editor", "siteAdmin", "member", "admin", "owner"];
export const users = everyone.slice(1);
export const members = ["member", "admin", "owner"];
export const admins = ["admin", "owner"];
export const owners = ["owner"];
export const editors = ["editor", "siteAdmin"];
export const siteAdmins = ["siteAdmin"];

export const none = () => ({});
export const item = ({ itemId }) => ({ id: itemId });

/** The same row for each of these. */
export const each = (names, ...row) => Object.fromEntries(names.map((name) => [name, row]));
