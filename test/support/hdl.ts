import { sha256 } from "../../src/driver/digest.ts";
import { writeHdlFolder } from "../../src/hdl/write.ts";

export const writeHdl = (design, language) => writeHdlFolder(design, [language], sha256);
