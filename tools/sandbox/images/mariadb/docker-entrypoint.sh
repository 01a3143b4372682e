#!/usr/bin/env bash
# Stands in for the official MariaDB image's entrypoint. As there, passwords are escaped and names are not.
set -eo pipefail
shopt -s nullglob
# shellcheck source=../debian/entrypoint-steps.sh
source /usr/local/lib/entrypoint-steps.sh
# shellcheck source=../debian/mysql-steps.sh
source /usr/local/lib/mysql-steps.sh

read_settings() {
  local name fallback
  datadir=$(configured datadir)
  socket=$(configured socket)
  port=$(configured port)
  : "${MYSQL_ROOT_HOST:=%}"
  for name in ROOT_HOST DATABASE USER PASSWORD ROOT_PASSWORD RANDOM_ROOT_PASSWORD INITDB_SKIP_TZINFO; do
    fallback=MYSQL_$name
    setting "$fallback"
    setting "MARIADB_$name" "${!fallback}"
    name=MARIADB_$name
    export "$fallback=${!name}"
  done
  setting MARIADB_ALLOW_EMPTY_ROOT_PASSWORD "$MYSQL_ALLOW_EMPTY_PASSWORD"
  setting MARIADB_PASSWORD_HASH
  setting MARIADB_ROOT_PASSWORD_HASH
}

check_settings() {
  local plain=$MARIADB_ROOT_PASSWORD$MARIADB_ALLOW_EMPTY_ROOT_PASSWORD$MARIADB_RANDOM_ROOT_PASSWORD
  local backups=(/docker-entrypoint-initdb.d/*.tar.{gz,xz,zst})
  ((${#backups[@]} == 0)) || mysql_error "${backups[0]} is taken for a physical backup, which this stand-in cannot restore"
  [[ -n $plain$MARIADB_ROOT_PASSWORD_HASH ]] ||
    mysql_error 'Database is uninitialized and password option is not specified: set MARIADB_ROOT_PASSWORD, MARIADB_ROOT_PASSWORD_HASH, MARIADB_ALLOW_EMPTY_ROOT_PASSWORD or MARIADB_RANDOM_ROOT_PASSWORD'
  [[ -z $plain || -z $MARIADB_ROOT_PASSWORD_HASH ]] || mysql_error 'MARIADB_ROOT_PASSWORD_HASH excludes the other root password options'
  [[ -z $MARIADB_PASSWORD || -z $MARIADB_PASSWORD_HASH ]] || mysql_error 'MARIADB_PASSWORD_HASH excludes MARIADB_PASSWORD'
}

root_password=''
# Init scripts that are sourced may call this by its official name.
docker_process_sql() {
  MYSQL_PWD=$root_password mariadb --protocol=socket --user=root --socket="$socket" \
    ${MARIADB_DATABASE:+--database="$MARIADB_DATABASE"} "$@"
}
system_sql() { docker_process_sql --database=mysql "$@"; }

start_temporary_server() {
  local tries=0
  mysql_note 'Starting temporary server'
  # As in the official image, the empty paths turn TLS on again, with a new certificate. The client insists on it.
  "${server[@]}" "$@" --skip-networking --socket="$socket" --default-time-zone=SYSTEM --skip-slave-start \
    --skip-ssl --ssl-{cert,key,ca}='' \
    --expire-logs-days=0 --loose-innodb-buffer-pool-load-at-startup=0 &
  temporary_server=$!
  # Once a second, as in the official image.
  until system_sql --skip-ssl <<<'SELECT 1' &>/dev/null; do
    ((++tries < 30)) || mysql_error 'Unable to start server.'
    sleep 1
  done
}

stop_temporary_server() {
  mysql_note 'Stopping temporary server'
  kill "$temporary_server"
  wait "$temporary_server"
}

install_files() {
  local flag flags=()
  for flag in "${server[@]:1}"; do
    if [[ $flag == *[[:space:]]* ]]; then mysql_warn "Not passing '$flag' to mariadb-install-db"; else flags+=("$flag"); fi
  done
  mysql_note 'Initializing database files'
  mariadb-install-db --datadir="$datadir" --rpm --auth-root-authentication-method=normal "${flags[@]}" \
    --cross-bootstrap --skip-test-db --skip-log-bin --default-time-zone=SYSTEM --expire-logs-days=0 \
    --loose-innodb-buffer-pool-{load-at-startup,dump-at-shutdown}=0
}

# identified <password> [hash] prints the clause that sets either.
identified() {
  local text=${1//\\/\\\\}
  if [[ -n $2 ]]; then echo "IDENTIFIED BY PASSWORD '$2'"; else echo "IDENTIFIED BY '${text//\'/\\\'}'"; fi
}

healthcheck_accounts() {
  local password host
  password=$(openssl rand -hex 16)
  for host in localhost 127.0.0.1 ::1; do echo "CREATE OR REPLACE USER healthcheck@'$host' IDENTIFIED BY '$password';"; done
  (
    umask 077
    printf '%s\n' '[mariadb-client]' "port=$port" "socket=$socket" user=healthcheck "password=$password" \
      >"$datadir/.my-healthcheck.cnf"
  )
}

accounts_and_database() {
  local root="root@'$MARIADB_ROOT_HOST'" user="'$MARIADB_USER'@'${MARIADB_USER_HOST:-%}'"
  echo "SET sql_log_bin = 0, sql_mode = REPLACE(@@sql_mode, 'NO_BACKSLASH_ESCAPES', '');"
  echo "DROP USER IF EXISTS root@'127.0.0.1', root@'::1', root@'$HOSTNAME';"
  # A hash is set for localhost last of all, as nobody could log in with it here.
  echo "ALTER USER root@localhost $(identified "$MARIADB_ROOT_PASSWORD");"
  if [[ $MARIADB_ROOT_HOST != localhost ]]; then
    echo "CREATE USER $root $(identified "$MARIADB_ROOT_PASSWORD" "$MARIADB_ROOT_PASSWORD_HASH");"
    echo "GRANT ALL ON *.* TO $root WITH GRANT OPTION; GRANT PROXY ON ''@'%' TO $root WITH GRANT OPTION;"
  fi
  healthcheck_accounts
  echo 'SET sql_log_bin = 1;'
  [[ -z $MARIADB_DATABASE ]] || echo "CREATE DATABASE IF NOT EXISTS \`$MARIADB_DATABASE\`;"
  [[ -n $MARIADB_USER && -n $MARIADB_PASSWORD$MARIADB_PASSWORD_HASH ]] || return 0
  echo "CREATE USER $user $(identified "$MARIADB_PASSWORD" "$MARIADB_PASSWORD_HASH");"
  [[ -z $MARIADB_DATABASE ]] || echo "GRANT ALL ON \`${MARIADB_DATABASE//_/\\_}\`.* TO $user;"
}

initialise() {
  check_settings
  ls /docker-entrypoint-initdb.d/ >/dev/null
  install_files
  start_temporary_server
  [[ -n $MARIADB_INITDB_SKIP_TZINFO ]] || mariadb-tzinfo-to-sql --skip-write-binlog /usr/share/zoneinfo | system_sql
  if [[ -n $MARIADB_RANDOM_ROOT_PASSWORD ]]; then
    MARIADB_ROOT_PASSWORD=$(openssl rand -base64 24)
    mysql_note "GENERATED ROOT PASSWORD: $MARIADB_ROOT_PASSWORD"
  fi
  accounts_and_database | system_sql --binary-mode
  root_password=$MARIADB_ROOT_PASSWORD
  run_init_files docker_process_sql 'sql|sql\.gz|sql\.xz|sql\.zst'
  [[ -z $MARIADB_ROOT_PASSWORD_HASH ]] || system_sql <<<"ALTER USER root@localhost $(identified '' "$MARIADB_ROOT_PASSWORD_HASH")"
  stop_temporary_server
  mysql_note 'MariaDB init process done. Ready for start up.'
}

upgrade_if_asked() {
  local line
  line=$(cut -d. -f1,2 /usr/local/lib/mariadb-version)
  if [[ -f $datadir/.my-healthcheck.cnf ]] && grep -qs "^$line\." "$datadir/mariadb_upgrade_info"; then
    mysql_note 'MariaDB upgrade not required'
  elif [[ ${MARIADB_AUTO_UPGRADE:-0} == 0 ]]; then
    mysql_note 'MariaDB upgrade required, but skipped, as MARIADB_AUTO_UPGRADE is not set'
  else
    start_temporary_server --skip-grant-tables
    mariadb-upgrade --upgrade-system-tables
    [[ -f $datadir/.my-healthcheck.cnf ]] || { echo 'FLUSH PRIVILEGES;' && healthcheck_accounts; } | system_sql
    stop_temporary_server
  fi
}

[[ $1 != -* ]] || set -- mariadbd "$@"

if [[ $1 == mariadbd || $1 == mysqld ]] && ! only_asks "$@"; then
  server=("$@")
  help_flags=(--verbose --help)
  mysql_note 'Entrypoint script for MariaDB Server started.'
  check_configuration
  read_settings
  mkdir -p "$datadir"
  ((EUID != 0)) || hand_over mysql "$datadir" || true
  leave_root
  if [[ -d $datadir/mysql ]]; then upgrade_if_asked; else initialise; fi
fi
unset {MARIADB,MYSQL}_{ROOT_PASSWORD,PASSWORD,ROOT_HOST} MARIADB_{ROOT_,}PASSWORD_HASH
exec "$@"
