import sharp from "sharp";

export const aPicture = (width = 1200, height = 600) =>
  sharp({ create: { width, height, channels: 3, background: "#3b82c4" } });

export const aPng = (width?, height?) => aPicture(width, height).png().toBuffer();
