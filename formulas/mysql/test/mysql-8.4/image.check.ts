import { serviceFacts } from "@formulas/core/toolkit";
import { mysql } from "@formulas/mysql";
import { expect, test } from "vitest";

test("this run starts MySQL 8.4", () => expect(serviceFacts(mysql).image).toMatch(/^mysql:8\.4\./));
