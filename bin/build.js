// Installs and builds what a start would, without starting. Where that is done already, it writes nothing.
// npm runs it before it packs the project or installs it from a Git URL, so a package arrives built.
import { prepare } from "./dependencies.js";

await prepare();
const { ensureBuilt } = await import("../lib/system/build.js");
await ensureBuilt(console.error);
