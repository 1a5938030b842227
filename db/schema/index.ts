export * from "./audit";
export * from "./auth";
export * from "./credentials";
export * from "./items";
export * from "./labels";
export * from "./relations";
export * from "./security";
export * from "./workspaces";
