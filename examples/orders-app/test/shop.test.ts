import { join } from "node:path";
import { stack } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { rabbitmq } from "@formulas/rabbitmq";
import { redis } from "@formulas/redis";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { openShop } from "../src/shop.ts";

const services = stack({
  db: postgres({ init: join(import.meta.dirname, "../db") }),
  cache: redis(),
  broker: rabbitmq({ init: join(import.meta.dirname, "../rabbitmq.json") }),
});

// This repository's test command sets it on a machine with no engine. Your own tests need no such line.
const noEngine = process.env.FORMULAS_TEST_NO_ENGINE;

describe("the shop", () => {
  let running;
  let shop;

  beforeAll(async () => {
    if (!noEngine) running = await services.start();
  });
  afterAll(() => running?.stop());

  beforeEach(async ({ skip }) => {
    skip(Boolean(noEngine), noEngine);
    await Promise.all([running.db.reset(), running.cache.reset(), running.broker.reset()]);
    shop = await openShop(running.env);
  });
  afterEach(() => shop?.close());

  test("prices an order, and refuses one that the stock cannot cover", async () => {
    expect(await shop.placeOrder("teapot", 2)).toMatchObject({ id: 1, cents: 4800, status: "placed" });
    await expect(shop.placeOrder("teapot", 2)).rejects.toThrow("Not enough of teapot");
  });

  test("ships orders as they came", async () => {
    await shop.placeOrder("cup", 1);
    await shop.placeOrder("teapot", 3);
    expect(await shop.shipNext()).toMatchObject({ id: 1, sku: "cup", status: "shipped" });
    expect(await shop.shipNext()).toMatchObject({ id: 2, sku: "teapot" });
    expect(await shop.shipNext()).toBeUndefined();
  });

  test("ranks products by the number sold", async () => {
    await shop.placeOrder("teapot", 1);
    await shop.placeOrder("cup", 2);
    expect(await shop.bestSellers()).toEqual(["cup", "teapot"]);
  });
});
