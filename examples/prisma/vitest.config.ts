import { formulas } from "@formulas/vitest/plugin";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [formulas()] });
