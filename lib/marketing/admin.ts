export * from "./contact/admin";
export * from "./content/admin";
export * from "./feedback/admin";
export * from "./testimonials/admin";
export * from "./waitlist/admin";
