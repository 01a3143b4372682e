export function up(knex) {
  return knex.schema.createTable("users", (table) => {
    table.increments("id");
    table.text("email").notNullable().unique();
  });
}

export function down(knex) {
  return knex.schema.dropTable("users");
}
