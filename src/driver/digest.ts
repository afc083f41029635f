import { createHash, hash } from "node:crypto";

/** In hexadecimal. */
export function sha256(text: string): string {
  // `hash` came with Node 20.12. It needs no stream, whose first use takes a millisecond.
  return typeof hash === "function" ? hash("sha256", text) : createHash("sha256").update(text).digest("hex");
}
