import { conformance } from "@formulas/core/conformance";
import { embeddedPostgres } from "@formulas/postgres-embedded";
import { test } from "vitest";
import { subject } from "../../postgres/test/subject.ts";

for (const { name, run } of conformance(embeddedPostgres, subject)) test(name, run);
