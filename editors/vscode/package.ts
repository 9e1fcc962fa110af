// Builds borrowcheck.vsix: the bundled extension, the standalone jar and the licences.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import * as fs from "node:fs";
import * as path from "node:path";

const repository = path.resolve(__dirname, "..", "..");
const jar = path.join(repository, "src", "target", "borrowcheck.jar");

/** The licences of the npm packages that the bundle was made from. */
function notices(inputs: string[]): string {
  const packages = inputs.flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []);
  return [...new Set(packages)]
    .flatMap((folder) =>
      fs
        .readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, name))}`),
    )
    .join("\n\n");
}

async function main(): Promise<void> {
  if (!fs.existsSync(jar)) {
    throw new Error(`${jar} is missing: run 'mvn package' in ${repository} first`);
  }
  const bundle = await build({
    entryPoints: ["src/extension.ts"],
    outfile: "dist/extension.js",
    bundle: true,
    platform: "node",
    target: "node18",
    external: ["vscode"],
    metafile: true,
  });
  fs.copyFileSync(jar, "dist/borrowcheck.jar");
  fs.copyFileSync(path.join(repository, "LICENSE"), "dist/LICENSE.txt");
  fs.writeFileSync("dist/NOTICES.txt", notices(Object.keys(bundle.metafile.inputs)));
  await createVSIX({
    packagePath: "borrowcheck.vsix",
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

main().catch((failure: Error) => {
  console.error(failure.message);
  process.exitCode = 1;
});
