// What `prisma migrate diff` does, with the WebAssembly build of Prisma's schema engine. The command itself downloads a
// native build, and these tests run with no network.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const folder = dirname(createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm"));
const code = readFileSync(join(folder, "schema_engine_bg.wasm"));
const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** Prisma's adapter, taught the type "char", which only the system catalogues use. */
function catalogueAdapter(pool) {
  const { CHAR, TEXT } = pg.types.builtins;
  const charColumns = new Set();
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    for (const field of result.fields.filter(({ dataTypeID }) => dataTypeID === CHAR)) {
      charColumns.add(field.name);
      field.dataTypeID = TEXT;
    }
    return result;
  };
  return new (class extends PrismaPg {
    async connect() {
      const adapter = await super.connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = async (request) => {
        const result = await queryRaw(request);
        const typeOf = (name, index) => (charColumns.has(name) ? ColumnTypeEnum.Character : result.columnTypes[index]);
        return { ...result, columnTypes: result.columnNames.map(typeOf) };
      };
      return adapter;
    }
  })(pool);
}

/** Prisma's summary of how the database at DATABASE_URL differs from schema.prisma. */
export async function drift() {
  const path = "prisma/schema.prisma";
  const content = readFileSync(path, "utf8");
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogueAdapter(pool));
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
