import { openScript } from "@formulas/core/init";
import { serviceFacts } from "@formulas/core/toolkit";
import { opensearch } from "@formulas/opensearch";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeUnless, failure, folder } from "../../../tools/testing/index.ts";
import { absent } from "./image.ts";

const files = {
  "1_products.json":
    '{ "mappings": { "dynamic": "strict", "properties": { "name": { "type": "text" }, "code": { "type": "long" }, "more": { "type": "object", "enabled": false } } }, "aliases": { "shop": {} } }',
  "2_products.jsonl": [
    '{"_id": "a", "name": "desk lamp", "code": 9007199254740993}',
    "",
    '{"name": "chair {\\"_id\\": 1,", "more": {"_id": "inner"}, "_id": 2}',
  ].join("\r\n"),
  "notes.json": '{ "properties": { "text": { "type": "keyword" } } }',
};

describeUnless(absent, "opensearch", () => {
  let server;
  let seeded;

  async function call(method, path, body) {
    const answer = await fetch(server.url + path, {
      method,
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    const text = await answer.text();
    if (!answer.ok && method !== "GET") throw new Error(text);
    return text;
  }

  async function dump() {
    await call("POST", "/_refresh");
    const paths = [
      "/_all/_search?sort=_id&filter_path=hits.hits._index,hits.hits._id,hits.hits._source",
      "/_all?filter_path=*.mappings,*.aliases,*.settings.index.refresh_interval",
      ...["/_index_template", "/_component_template", "/_ingest/pipeline", "/_scripts/one"],
    ];
    return Promise.all(paths.map((path) => call("GET", path)));
  }

  beforeAll(async () => {
    if (absent) return;
    const run = async (one) => {
      server = one;
      await call("PUT", "/_index_template/logs", { index_patterns: ["logs*"], data_stream: {} });
      await call("POST", "/logs/_doc", { "@timestamp": "2026-01-01" });
    };
    server = await opensearch({ init: [folder(files), { run }] }).start();
    seeded = await dump();
  }, 600_000);
  afterAll(() => server?.stop?.());

  test("init makes indices, and documents that keep their text and can be searched at once", async () => {
    const client = await server.connect();
    expect((await client.search({ index: "shop", q: "lamp" })).body.hits.hits).toMatchObject([{ _id: "a" }]);
    expect(await call("GET", "/products/_source/a")).toContain("9007199254740993");
    expect(JSON.parse(await call("GET", "/products/_source/2"))).toEqual({
      name: 'chair {"_id": 1,',
      more: { _id: "inner" },
    });
    expect(await call("GET", "/notes/_mapping")).toContain("keyword");
  });

  test.for([
    ["a document", "PUT", "/products/_doc/new", { name: "new" }],
    ["a deletion", "DELETE", "/products/_doc/a"],
    ["a field", "PUT", "/notes/_mapping", { properties: { more: { type: "long" } } }],
    ["a setting", "PUT", "/notes/_settings", { refresh_interval: "9s" }],
    ["an alias", "POST", "/_aliases", { actions: [{ remove: { index: "products", alias: "shop" } }] }],
    ["a new index", "PUT", "/later/_doc/1", {}],
    ["a deleted index", "DELETE", "/products"],
    ["a closed index", "POST", "/products/_close"],
    ["a write to a data stream", "POST", "/logs/_doc", { "@timestamp": "2026-01-02" }],
    ["a new data stream", "POST", "/logs2/_doc", { "@timestamp": "2026-01-02" }],
    ["a changed template", "PUT", "/_index_template/logs", { index_patterns: ["logs*"], data_stream: {}, priority: 5 }],
    ["a pipeline", "PUT", "/_ingest/pipeline/one", { processors: [] }],
  ])("a reset undoes %s", async ([, ...request]) => {
    await call(...request);
    expect(await dump()).not.toEqual(seeded);
    await server.reset({ keepConnections: true });
    expect(await dump()).toEqual(seeded);
  });

  test("a reset leaves an index alone that has not changed", async () => {
    const uuids = () => call("GET", "/_cat/indices?h=index,uuid&s=index");
    const before = await uuids();
    await server.reset();
    expect(await uuids()).toBe(before);
  });

  test.for([
    ['{"name":"a"}\n\n{"colour":"red"}', /line 3: .*strict.*colour/],
    ['{"name":"a"}\n{"name":', /line 2: this is not JSON/],
    ['{"index":{"_id":"1"}}\n{"name":"a"}', /line 1: this is an action of the bulk API/],
  ])("an error in %j names its line", async ([text, message]) => {
    const runner = await serviceFacts(opensearch).driver.scripts.open({ address: server });
    const script = openScript(`${folder({ "products.jsonl": text })}/products.jsonl`);
    expect((await failure(runner.run(script))).message).toMatch(message);
  });
});
