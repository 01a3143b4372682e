const { postgres } = require("@formulas/postgres");

module.exports = { db: postgres({ init: "migrations" }) };
