#!/usr/bin/env bash
# Stands in for the official image's healthcheck.sh, with its two usual tests.
set -e

expect() {
  [[ $(mariadb --defaults-extra-file=/var/lib/mysql/.my-healthcheck.cnf --skip-ssl --batch --skip-column-names "${@:2}") == "$1" ]]
}

(($#)) || set -- ''
for test; do
  case $test in
    --su-mysql) ;;
    --connect) expect 0 --protocol=tcp --execute 'SELECT @@skip_networking' ;;
    --innodb_initialized)
      expect 1 --execute "SELECT 1 FROM information_schema.engines WHERE engine = 'innodb' AND support <> 'NO'"
      ;;
    *)
      echo "healthcheck.sh: the stand-in knows --connect and --innodb_initialized, not '$test'" >&2
      exit 1
      ;;
  esac
done
