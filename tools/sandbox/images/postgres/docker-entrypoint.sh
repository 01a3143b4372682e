#!/usr/bin/env bash
# Stands in for the official Postgres image's entrypoint. Called as docker-ensure-initdb.sh, it only initialises.
set -Eeo pipefail
# shellcheck source=../debian/entrypoint-steps.sh
source /usr/local/lib/entrypoint-steps.sh

refuse() {
  printf '%s\n' "$@" >&2
  exit 1
}

read_settings() {
  setting POSTGRES_PASSWORD
  setting POSTGRES_USER postgres
  setting POSTGRES_DB "$POSTGRES_USER"
  setting POSTGRES_INITDB_ARGS
}

prepare_folders() {
  mkdir -p "$PGDATA" ${POSTGRES_INITDB_WALDIR:+"$POSTGRES_INITDB_WALDIR"}
  # Under --user these may be refused, which is no reason to stop.
  chmod 00700 "$PGDATA" ${POSTGRES_INITDB_WALDIR:+"$POSTGRES_INITDB_WALDIR"} || true
  mkdir -p /var/run/postgresql || true
  chmod 03775 /var/run/postgresql || true
  ((EUID != 0)) || hand_over postgres "$PGDATA" /var/run/postgresql ${POSTGRES_INITDB_WALDIR:+"$POSTGRES_INITDB_WALDIR"}
}

check_password() {
  if [[ $POSTGRES_HOST_AUTH_METHOD == trust ]]; then
    echo 'WARNING: POSTGRES_HOST_AUTH_METHOD has been set to "trust": whoever reaches the port needs no password.' >&2
  elif [[ -z $POSTGRES_PASSWORD ]]; then
    refuse 'Error: Database is uninitialized and superuser password is not specified.' \
      '       Set POSTGRES_PASSWORD, or POSTGRES_HOST_AUTH_METHOD=trust.'
  fi
}

# From 18 on the default PGDATA names the major version, and data or a mount in an older place is an error.
check_layout() {
  local base=/var/lib/postgresql folder found=()
  [[ $PGDATA == "$base/$PG_MAJOR/docker" ]] || return 0
  for folder in "$base" "$base/data" "$base"/*/docker; do
    [[ ! -s $folder/PG_VERSION ]] || found+=("$folder")
  done
  if ((${#found[@]} == 0)) && grep -q " $base/data " /proc/self/mountinfo; then
    found+=("$base/data (unused mount/volume)")
  fi
  ((${#found[@]} == 0)) || refuse "Error: in 18+, these images keep their data in a folder for each major version below $base." \
    '       There appears to be PostgreSQL data in:' "         ${found[*]}" "       Mount $base instead."
}

create_cluster() (
  # initdb insists on a name for its user, which an arbitrary --user lacks.
  if ! getent passwd "$EUID" >/dev/null; then
    NSS_WRAPPER_PASSWD=$(mktemp) NSS_WRAPPER_GROUP=$(mktemp)
    echo "postgres:x:$EUID:$(id -g)::$PGDATA:/bin/false" >"$NSS_WRAPPER_PASSWD"
    echo "postgres:x:$(id -g):" >"$NSS_WRAPPER_GROUP"
    export LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_PASSWD NSS_WRAPPER_GROUP
  fi
  set -- ${POSTGRES_INITDB_WALDIR:+--waldir "$POSTGRES_INITDB_WALDIR"}
  # The official image lets the shell evaluate the extra arguments too.
  eval "initdb --username=\"\$POSTGRES_USER\" --pwfile=<(printf '%s\n' \"\$POSTGRES_PASSWORD\") $POSTGRES_INITDB_ARGS \"\$@\""
)

allow_hosts() {
  local method=${POSTGRES_HOST_AUTH_METHOD:-$(postgres -C password_encryption "$@")}
  printf '\nhost all all all %s\n' "$method" >>"$PGDATA/pg_hba.conf"
}

# Init scripts that are sourced may call this by its official name.
docker_process_sql() {
  PGHOST='' PGHOSTADDR='' psql -v ON_ERROR_STOP=1 --username "$POSTGRES_USER" --no-password --no-psqlrc \
    --dbname "$POSTGRES_DB" "$@"
}

create_database() {
  local admin=(docker_process_sql --dbname postgres --set name="$POSTGRES_DB")
  [[ -n $("${admin[@]}" --tuples-only <<<"SELECT 1 FROM pg_database WHERE datname = :'name'") ]] ||
    "${admin[@]}" <<<'CREATE DATABASE :"name"'
}

initialise() {
  check_password
  check_layout
  ls /docker-entrypoint-initdb.d/ >/dev/null
  create_cluster
  allow_hosts "$@"
  local -x PGPASSWORD=${PGPASSWORD:-$POSTGRES_PASSWORD}
  NOTIFY_SOCKET='' PGUSER=${PGUSER:-$POSTGRES_USER} pg_ctl -D "$PGDATA" -w start \
    -o "$(printf '%q ' "$@" -c listen_addresses= -p "${PGPORT:-5432}")"
  create_database
  # shellcheck disable=SC2034 # Older init scripts, PostGIS's among them, use this array.
  psql=(docker_process_sql)
  run_init_files docker_process_sql 'sql|sql\.gz|sql\.xz|sql\.zst'
  PGUSER=${PGUSER:-postgres} pg_ctl -D "$PGDATA" -m fast -w stop
  printf '\nPostgreSQL init process complete; ready for start up.\n\n'
}

only_asks() {
  local argument
  for argument; do
    [[ ! $argument =~ ^(-\?|--help|--describe-config|-V|--version)$ ]] || return 0
  done
  return 1
}

serve=yes
if [[ ${0##*/} == docker-ensure-initdb.sh ]]; then
  serve=''
  [[ $1 == postgres ]] || set -- postgres "$@"
fi
[[ $1 != -* ]] || set -- postgres "$@"

if [[ $1 == postgres ]] && ! only_asks "$@"; then
  read_settings
  prepare_folders
  ((EUID != 0)) || exec gosu postgres "$0" "$@"
  if [[ -s $PGDATA/PG_VERSION ]]; then
    printf '\nPostgreSQL Database directory appears to contain a database; Skipping initialization\n\n'
  else
    initialise "${@:2}"
  fi
fi
[[ -z $serve ]] || exec "$@"
