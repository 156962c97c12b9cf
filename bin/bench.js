import { prepare } from "./dependencies.js";

await prepare();
const { bench } = await import("../lib/ops/bench/run.js");
const status = await bench(process.argv.slice(2));
// A part that was stopped or failed may still have timers running, so exit as soon as the output is written.
process.stdout.write("", () => process.exit(status));
