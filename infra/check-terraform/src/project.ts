/** The project's files, and throw-away copies of them to check. */
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const TOOL_ROOT = fileURLToPath(new URL("..", import.meta.url));
export const PROJECT_ROOT = join(TOOL_ROOT, "..", "..");

const CHECKED = [
  "terraform",
  ...["api", "days", "jobs", "lambda", "planning"].map((name) => `src/main/java/org/reslot/${name}`),
  "src/test/java/org/reslot/lambda",
  "docs",
];
/** What a user's own deployment leaves behind. It must not sway a check, nor be copied about. */
const LOCAL_STATE = /^\.terraform|\.tfstate|\.tfvars/;

export async function withCopyOfProject<T>(use: (root: string) => Promise<T>): Promise<T> {
  const root = mkdtempSync(join(tmpdir(), "check-terraform-"));
  try {
    for (const path of CHECKED) {
      const filter = (file: string): boolean => !LOCAL_STATE.test(basename(file));
      cpSync(join(PROJECT_ROOT, path), join(root, path), { recursive: true, filter });
    }
    // The example refuses to load without a package, whose content nothing here reads.
    cpSync(join(root, "terraform/tests/packages/undescribed.zip"), join(root, "target/lambda/function.zip"));
    return await use(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** The text of every file under `folder` whose name ends with `suffix`. */
export function readAll(folder: string, suffix: string): string {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(suffix))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
}
