// Installs and builds what a start would, without starting. Where that is done already, it writes nothing.
import { prepare } from "../bin/dependencies.js";

await prepare();
const { ensureBuilt } = await import("../lib/system/build.js");
await ensureBuilt(console.error);
