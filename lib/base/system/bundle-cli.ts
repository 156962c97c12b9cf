import path from "node:path";
import { ROOT } from "../paths";

/** Native modules, and tools that find their own files by path. */
const EXTERNAL = ["@lydell/node-pty", "@node-rs/argon2", "esbuild", "next"];

/** Bundled CommonJS packages still `require` Node's own modules, and an ES module has no `require`. */
const DEFINE_REQUIRE = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

/**
 * Bundles the command line and the server, for `bin/gitproof.js`. Loading a few files takes a fraction of the time that
 * compiling and loading the sources and their packages does.
 */
export async function bundleCli(): Promise<void> {
  const { build } = await import("esbuild");
  await build({
    absWorkingDir: ROOT,
    entryPoints: {
      main: "lib/ops/cli/main.ts",
      build: "lib/base/system/build.ts",
      relay: "lib/ops/server/relay-main.ts",
    },
    // Two folders below the root, as `paths.ts` expects of itself.
    outdir: path.join(".next", "cli"),
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    keepNames: true,
    platform: "node",
    format: "esm",
    external: EXTERNAL,
    banner: { js: DEFINE_REQUIRE },
  });
}
