import { pathsUnder } from "../navigation";

export const itemsPath = pathsUnder("items");
