import type { ResizeOptions } from "sharp";
import { AppError } from "@/lib/core/errors";
import { inMegabytes } from "@/lib/core/words";
import { type ImageSize, maxImageBytes, smallWidth } from "./address";

/** Of all frames together. A file of a few kilobytes can unpack to gigabytes. */
const maxPixels = 40_000_000;

export const shapes = {
  picture: { width: 2000, height: 4000, fit: "inside", withoutEnlargement: true },
  avatar: { width: 256, height: 256, fit: "cover" },
} satisfies Record<string, ResizeOptions>;

export interface Converted {
  width: number;
  height: number;
  files: Record<ImageSize, Buffer>;
}

// The first bytes of JPEG, PNG, GIF, WebP and AVIF, in hex. No other decoder ever sees an upload.
const signatures =
  /^(ffd8ff|89504e470d0a1a0a|47494638|52494646.{8}57454250|.{8}66747970617669(66|73))/;

/** Draws the image anew as WebP: upright, within its shape, and with none of the file's metadata. */
export async function convert(upload: Buffer, shape: ResizeOptions): Promise<Converted> {
  if (upload.length > maxImageBytes)
    throw tooLarge(`This file is over the limit of ${inMegabytes(maxImageBytes)}.`);
  if (!signatures.test(upload.toString("hex", 0, 12)))
    throw new AppError("unsupported_type", "This is not a JPEG, PNG, WebP, GIF or AVIF image.");

  // Loaded here, because most requests that import this module convert nothing.
  const { default: sharp } = await import("sharp");
  const animated = shape !== shapes.avatar;
  const { width, height } = await sharp(upload, { animated, limitInputPixels: false })
    .metadata()
    .catch(damaged);
  if (width * height > maxPixels)
    throw tooLarge(
      `This image has more than ${maxPixels / 1_000_000} million pixels. Scale it down first.`,
    );

  const { data: full, info } = await sharp(upload, { animated, autoOrient: true, failOn: "error" })
    .resize(shape)
    .webp({ quality: 82 })
    .timeout({ seconds: 20 })
    .toBuffer({ resolveWithObject: true })
    .catch(damaged);
  if (full.length > maxImageBytes)
    throw tooLarge(`This image is over ${inMegabytes(maxImageBytes)} once it is converted.`);

  const small =
    info.width > smallWidth
      ? await sharp(full, { animated }).resize(smallWidth).webp().toBuffer()
      : full;
  return { width: info.width, height: info.pageHeight ?? info.height, files: { full, small } };
}

function tooLarge(message: string): AppError {
  return new AppError("too_large", message);
}

function damaged(cause: unknown): never {
  if (String(cause).includes("timeout"))
    throw tooLarge("This image takes too long to convert. Scale it down first.");
  throw new AppError("invalid", "This image is damaged, and cannot be read.", { cause });
}
