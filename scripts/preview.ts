import { serve } from "./support/serve";

export default function preview(): Promise<number> {
  return serve("production");
}
