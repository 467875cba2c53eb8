/** What the Java code expects of a deployment, read from its source. */
import { join } from "node:path";
import { readAll } from "./project.js";

export interface Expectations {
  variables: string[];
  handler: string[];
  routes: string[];
  openRoutes: string[];
  contentSecurityPolicy: string;
  requestHeaders: string[];
  responseHeaders: string[];
  actions: string[];
  prefixes: string[];
  scheduleSource: string[];
  scheduleFields: string[];
  logFields: string[];
  logRoutes: string[];
  loggedErrors: string[];
}

export function readExpectations(root: string): Expectations {
  const main = (folder: string, suffix = ".java"): string =>
    readAll(join(root, "src/main/java/org/reslot", folder), suffix);
  const [api, days, jobs, lambda] = [main("api"), main("days"), main("jobs"), main("lambda")];
  const planning = main("planning");
  const routes = main("api", "Route.java");
  const schedules = main("lambda", "Trigger.java");
  // These tests start the real package under AWS's runtime client, so their handler is known to work.
  const packageTests = readAll(join(root, "src/test/java/org/reslot/lambda"), ".java");
  return {
    variables: find(lambda + jobs + planning, /"(RESLOT_[A-Z_]+)"/g),
    handler: find(packageTests, /"([\w.]+::\w+)"/g),
    routes: find(routes, /^ +[A-Z_]+\("([A-Z]+)", "(\/[^"]*)"/gm, " "),
    openRoutes: find(find(routes, /isOpen\(\) {([^}]*)}/g).join(), /== (\w+)/g).flatMap((name) =>
      find(routes, new RegExp(`^ +${name}\\("([A-Z]+)", "([^"]*)"`, "gm"), " "),
    ),
    contentSecurityPolicy: find(find(api, /CONTENT_SECURITY_POLICY =([^]*?");/g).join(), /"([^"]*)"/g).join(""),
    requestHeaders: find(api, /\.header\("([\w-]+)"\)/g).map((name) => name.toLowerCase()),
    responseHeaders: find(api, /withHeader\("([\w-]+)"/g).map((name) => name.toLowerCase()),
    actions: find(lambda + jobs, /awssdk\.services\.(\w+)\.model\.(\w+)Request;/g, ":").map((call) =>
      call.replace("ListObjectsV2", "ListBucket"),
    ),
    prefixes: find(lambda + jobs + days, /String \w+ =\s+"([a-z]+\/)"/g),
    scheduleSource: find(schedules, /SOURCE = "([^"]+)"/g),
    scheduleFields: find(schedules, /event\.path\("(\w+)"\)/g),
    logFields: find(main("api", "RequestLog.java"), /\.(?:write\w+Field|text|whole)\("(\w+)"/g),
    loggedErrors: find(planning, /Level\.ERROR, ("[\w ]+)/g).map((start) => `${start}"`),
    logRoutes: find(lambda, /(?:ROUTE = |log\.begin\()"(\w+)"/g),
  };
}

/** Finding nothing means that the code has changed shape, which must not pass for agreement. */
function find(source: string, pattern: RegExp, separator = ""): string[] {
  const found = new Set([...source.matchAll(pattern)].map((match) => match.slice(1).join(separator)));
  if (found.size === 0) throw new Error(`Nothing in the Java code matches ${pattern}: update java-code.ts`);
  return [...found];
}
