export * from "./audit";
export * from "./auth";
export * from "./items";
export * from "./labels";
export * from "./relations";
export * from "./workspaces";
