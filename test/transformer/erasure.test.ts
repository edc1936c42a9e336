import { test } from "vitest";
import { expectErasure } from "../support/plugin.js";

test("the plugin erases and inlines, and its output runs as plain tsc's does", () => expectErasure("6"));
