# shellcheck shell=bash
# Steps that the entrypoints of MySQL and MariaDB have in common. `server` holds the server's command line.
# shellcheck disable=SC2154

log() { echo "$(date --rfc-3339=seconds) [$1] [Entrypoint]: $2"; }
mysql_note() { log Note "$1"; }
mysql_warn() { log Warn "$1" >&2; }

mysql_error() {
  log ERROR "$1" >&2
  exit 1
}

only_asks() {
  local argument
  for argument; do
    [[ ! $argument =~ ^(-\?|--help|--print-defaults|-V|--version)$ ]] || return 0
  done
  return 1
}

check_configuration() {
  local complaints
  complaints=$("${server[@]}" "${help_flags[@]}" 2>&1 >/dev/null) ||
    mysql_error "${server[0]} failed while attempting to check config"$'\n'"$complaints"
}

# Runs the server anew for each value, as the official entrypoints do, so that a start takes as long.
configured() {
  "${server[@]}" "${help_flags[@]}" 2>/dev/null | sed -nE "s/^$1 +//p"
}

leave_root() {
  ((EUID == 0)) || return 0
  mysql_note "Switching to dedicated user 'mysql'"
  exec gosu mysql "$0" "${server[@]}"
}
