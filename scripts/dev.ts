import { serve } from "./support/serve";

export default function dev(): Promise<number> {
  return serve("development");
}
