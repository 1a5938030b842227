// Joins class names. It does not merge them, so give a primitive only classes that it does not set
// itself. Components from shadcn import it from here too.
export { clsx as cn } from "clsx";
