import type { ReactNode } from "react";
import { type Image, imagePath, srcSetOf } from "@/lib/media/address";

interface Props {
  image: Image;
  /** How wide it is shown. Without this, it is the small copy. */
  sizes?: string;
  /** For one at the top of its page. */
  eager?: boolean;
  className?: string;
}

/** An image of the media library. */
export function Picture({ image, sizes, eager, className }: Props): ReactNode {
  return (
    // biome-ignore lint/performance/noImgElement: both sizes were made at the upload
    <img
      src={imagePath(image.id, sizes ? "full" : "small")}
      srcSet={sizes && srcSetOf(image)}
      sizes={sizes}
      alt={image.alt}
      width={image.width}
      height={image.height}
      loading={eager ? "eager" : "lazy"}
      className={className}
    />
  );
}
