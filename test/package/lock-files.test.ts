import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each(["package-lock.json", "bench/package-lock.json", "test/frameworks/package-lock.json"])(
  "%s works with any registry",
  (file) => {
    const { packages } = JSON.parse(readFileSync(file, "utf8"));
    const pinned = Object.keys(packages).filter((name) => packages[name].resolved?.includes("://"));
    expect(pinned, "npm leaves the addresses out with --omit-lockfile-registry-resolved").toEqual([]);
  },
);
