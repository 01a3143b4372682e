# shellcheck shell=bash
# As in the real image, the extensions go into a template and into the first database, on the first start only.
docker_process_sql <<<'CREATE DATABASE template_postgis IS_TEMPLATE true'
for database in template_postgis "$POSTGRES_DB"; do
  echo "Loading PostGIS extensions into $database"
  printf 'CREATE EXTENSION IF NOT EXISTS %s;\n' postgis postgis_topology fuzzystrmatch postgis_tiger_geocoder |
    docker_process_sql --dbname "$database"
done
