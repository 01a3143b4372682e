# shellcheck shell=bash
# As in the real image, the extension goes into the first database, `postgres` and `template1`, on the first start only.
for database in postgres template1 "$POSTGRES_DB"; do
  docker_process_sql --dbname "$database" <<<'CREATE EXTENSION IF NOT EXISTS timescaledb CASCADE'
done
