import { readImage } from "@/lib/media/storage-service";
import { visitorRoute } from "@/lib/web/route";

export const GET = visitorRoute(async (visit, { params }) => {
  const content = await readImage(visit, params.file);
  return new Response(new Uint8Array(content), {
    headers: {
      "content-type": "image/webp",
      "content-length": String(content.length),
      "cache-control": "public, max-age=31536000, s-maxage=31536000, immutable",
    },
  });
});
