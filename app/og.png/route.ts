import { socialImage } from "@/lib/web/social-image";
import { site } from "@/site.config";

export function GET(): Response {
  return socialImage(site.tagline, site.description);
}
