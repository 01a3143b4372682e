#!/usr/bin/env bash
# Stands in for the official MySQL image's entrypoint. As there, names and passwords enter SQL unescaped.
set -eo pipefail
shopt -s nullglob
# shellcheck source=../debian/entrypoint-steps.sh
source /usr/local/lib/entrypoint-steps.sh
# shellcheck source=../debian/mysql-steps.sh
source /usr/local/lib/mysql-steps.sh

read_settings() {
  local name
  datadir=$(configured datadir)
  socket=$(configured socket)
  setting MYSQL_ROOT_HOST %
  for name in DATABASE USER PASSWORD ROOT_PASSWORD; do setting "MYSQL_$name"; done
}

prepare_folders() {
  local option path folders=("$datadir" "${socket%/*}")
  for option in general-log-file keyring_file_data pid-file slow-query-log-file secure-file-priv; do
    path=$(configured "$option")
    [[ $path == /* ]] || continue
    [[ $option == secure-file-priv ]] || path=${path%/*}
    folders+=("$path")
  done
  mkdir -p "${folders[@]}"
  ((EUID != 0)) || hand_over mysql "${folders[@]}"
}

check_settings() {
  [[ -n $MYSQL_ROOT_PASSWORD$MYSQL_ALLOW_EMPTY_PASSWORD$MYSQL_RANDOM_ROOT_PASSWORD ]] ||
    mysql_error 'Database is uninitialized and password option is not specified: set MYSQL_ROOT_PASSWORD, MYSQL_ALLOW_EMPTY_PASSWORD or MYSQL_RANDOM_ROOT_PASSWORD'
  [[ $MYSQL_USER != root ]] || mysql_error 'MYSQL_USER="root" is refused: that variable is for a regular user'
  [[ -z $MYSQL_USER || -n $MYSQL_PASSWORD ]] || mysql_warn 'MYSQL_USER will not be created, as MYSQL_PASSWORD is missing'
  [[ -n $MYSQL_USER || -z $MYSQL_PASSWORD ]] || mysql_warn 'MYSQL_PASSWORD will be ignored, as MYSQL_USER is missing'
}

# The official server's built-in socket path is this one, and its entrypoint asks the server for it.
link_socket() {
  mysqld --no-defaults "${help_flags[@]}" >/dev/null 2>&1
  [[ $socket == /var/lib/mysql/mysql.sock ]] || ln -sfTv "$socket" /var/lib/mysql/mysql.sock || true
}

root_password=''
as_root() {
  "$1" --defaults-extra-file=<([[ -z $root_password ]] || printf '[client]\npassword="%s"\n' "$root_password") \
    --user=root --socket="$socket" "${@:2}"
}

# Init scripts that are sourced may call this by its official name.
docker_process_sql() { as_root mysql --protocol=socket --comments ${MYSQL_DATABASE:+--database="$MYSQL_DATABASE"} "$@"; }
system_sql() { docker_process_sql --database=mysql; }

secure_root() {
  local host
  if [[ -n $MYSQL_RANDOM_ROOT_PASSWORD ]]; then
    MYSQL_ROOT_PASSWORD=$(openssl rand -base64 24)
    mysql_note "GENERATED ROOT PASSWORD: $MYSQL_ROOT_PASSWORD"
  fi
  {
    echo 'SET autocommit = 1, sql_log_bin = 0;'
    echo "ALTER USER root@localhost IDENTIFIED BY '$MYSQL_ROOT_PASSWORD';"
    [[ $MYSQL_ROOT_HOST == localhost ]] || echo "CREATE USER root@'$MYSQL_ROOT_HOST' IDENTIFIED BY '$MYSQL_ROOT_PASSWORD';"
    for host in localhost "$MYSQL_ROOT_HOST"; do echo "GRANT ALL ON *.* TO root@'$host' WITH GRANT OPTION;"; done
    echo 'FLUSH PRIVILEGES; DROP DATABASE IF EXISTS test;'
  } | system_sql
  root_password=$MYSQL_ROOT_PASSWORD
}

create_database_and_user() {
  [[ -z $MYSQL_DATABASE ]] || system_sql <<<"CREATE DATABASE IF NOT EXISTS \`$MYSQL_DATABASE\`"
  [[ -n $MYSQL_USER && -n $MYSQL_PASSWORD ]] || return 0
  system_sql <<<"CREATE USER '$MYSQL_USER'@'%' IDENTIFIED BY '$MYSQL_PASSWORD'"
  [[ -z $MYSQL_DATABASE ]] || system_sql <<<"GRANT ALL ON \`${MYSQL_DATABASE//_/\\_}\`.* TO '$MYSQL_USER'@'%'"
}

initialise() {
  check_settings
  ls /docker-entrypoint-initdb.d/ >/dev/null
  mysql_note 'Initializing database files'
  "${server[@]}" --initialize-insecure --default-time-zone=SYSTEM
  mysql_note 'Starting temporary server'
  "${server[@]}" --daemonize --skip-networking --default-time-zone=SYSTEM --socket="$socket" ||
    mysql_error 'Unable to start server.'
  link_socket
  [[ -n $MYSQL_INITDB_SKIP_TZINFO ]] || mysql_tzinfo_to_sql /usr/share/zoneinfo | system_sql
  secure_root
  create_database_and_user
  run_init_files docker_process_sql 'sql|sql\.gz|sql\.bz2|sql\.xz|sql\.zst'
  [[ -z $MYSQL_ONETIME_PASSWORD ]] || system_sql <<<"ALTER USER root@'%' PASSWORD EXPIRE"
  mysql_note 'Stopping temporary server'
  as_root mysqladmin shutdown || mysql_error 'Unable to shut down server.'
  mysql_note 'MySQL init process done. Ready for start up.'
}

[[ $1 != -* ]] || set -- mysqld "$@"

if [[ $1 == mysqld ]] && ! only_asks "$@"; then
  server=("$@")
  help_flags=(--verbose --help --log-bin-index="$(mktemp -u)")
  mysql_note 'Entrypoint script for MySQL Server started.'
  check_configuration
  read_settings
  prepare_folders
  leave_root
  if [[ -d $datadir/mysql ]]; then link_socket; else initialise; fi
fi
exec "$@"
