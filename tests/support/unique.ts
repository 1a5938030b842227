import { randomBytes, randomUUID } from "node:crypto";

export const unique = (prefix = "t") => `${prefix}-${randomUUID().slice(0, 13)}`;

/** Only ever written into a header. Nothing is sent to it. */
export const anAddress = () => `10.${[...randomBytes(3)].join(".")}`;
