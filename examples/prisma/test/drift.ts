// What `prisma migrate diff` does, with the WebAssembly build of Prisma's schema engine. The command itself downloads a
// native build, and these tests run with no network.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const folder = dirname(createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm"));
const code = readFileSync(join(folder, "schema_engine_bg.wasm"));
const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

// The engine reads columns of the catalogue's type "char", which Prisma's adapter does not know.
class CataloguePool extends pg.Pool {
  async query(...args) {
    const result = await super.query(...args);
    const { CHAR, TEXT } = pg.types.builtins;
    for (const field of result.fields) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT;
    return result;
  }
}

/** Prisma's summary of how the database at DATABASE_URL differs from schema.prisma. */
export async function drift() {
  const path = "prisma/schema.prisma";
  const content = readFileSync(path, "utf8");
  const pool = new CataloguePool({ connectionString: process.env.DATABASE_URL });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool));
    const engine = await bindings.SchemaEngine.new({ datamodels: [[path, content]] }, () => {}, adapter);
    const { stdout } = await engine.diff({
      from: { tag: "schemaDatamodel", files: [{ path, content }] },
      to: { tag: "schemaDatasource", files: [{ path, content }], configDir: "." },
      script: false,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout.trim();
  } finally {
    await pool.end();
  }
}
