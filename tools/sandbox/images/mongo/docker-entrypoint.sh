#!/usr/bin/env bash
# Stands in for the official MongoDB image's entrypoint. As there, the temporary server listens on the loopback's 27017.
set -eo pipefail
shopt -s nullglob
# shellcheck source=../debian/entrypoint-steps.sh
source /usr/local/lib/entrypoint-steps.sh

# Prints the value of one of the server's flags, and fails if the flag is not there.
flag() {
  local at
  for at in "${!server[@]}"; do
    case ${server[at]} in
      "$1") echo "${server[at + 1]}" && return ;;
      "$1"=*) echo "${server[at]#*=}" && return ;;
    esac
  done
  return 1
}

has_flag() { flag "$1" >/dev/null; }

# Prints an expression of `config`, which is the file that --config names.
configured() {
  local file
  file=$(flag --config) || return 0
  node -p "const config = require('/opt/mongosh/node_modules/js-yaml').load(fs.readFileSync(0, 'utf8')) ?? {}; $1" <"$file"
}

is_initialised() {
  local folder marker
  folder=$(flag --dbpath || configured 'config.storage?.dbPath ?? ""')
  for marker in WiredTiger journal local.0 storage.bson; do
    [[ ! -e ${folder:-/data/db}/$marker ]] || return 0
  done
  return 1
}

# The user's flags, without those that would keep the set-up out or let others in.
choose_temporary_flags() {
  local argument skip='' valued='bind_ip|port|keyFile|tlsMode|logpath|pidfilepath|config' log=/proc/$$/fd/1 tls=disabled
  [[ -z $MONGO_INITDB_ROOT_USERNAME ]] || valued+='|replSet'
  temporary=()
  for argument in "${server[@]}"; do
    if [[ -n $skip ]]; then
      skip=''
    elif [[ $argument =~ ^--($valued)$ ]]; then
      skip=yes
    elif [[ ! $argument =~ ^--(($valued)=.*|auth|bind_ip_all|logappend)$ ]]; then
      temporary+=("$argument")
    fi
  done
  if has_flag --config; then
    configured 'for (const key of ["systemLog", "processManagement", "net", "security", "replication"]) delete config[key];
      JSON.stringify(config)' >/tmp/temporary-mongod.json
    temporary+=(--config /tmp/temporary-mongod.json)
  fi
  [[ -w $log ]] || log=/data/db/docker-initdb.log
  ! has_flag --tlsCertificateKeyFile || tls=allowTLS
  temporary+=(--bind_ip 127.0.0.1 --port 27017 --tlsMode "$tls" --logpath "$log" --logappend --pidfilepath /tmp/temporary-mongod.pid)
}

initialise() {
  local file
  # Init scripts that are sourced may use this by its official name.
  mongo=(mongosh --host 127.0.0.1 --port 27017 --quiet)
  choose_temporary_flags
  "${temporary[@]}" --fork
  "${mongo[@]}" admin --eval 'quit(0)' >/dev/null
  [[ -z $MONGO_INITDB_ROOT_USERNAME ]] || "${mongo[@]}" admin --eval \
    'db.createUser({ user: process.env.MONGO_INITDB_ROOT_USERNAME, pwd: process.env.MONGO_INITDB_ROOT_PASSWORD, roles: ["root"] })'
  export MONGO_INITDB_DATABASE=${MONGO_INITDB_DATABASE:-test}
  for file in /docker-entrypoint-initdb.d/*; do
    # shellcheck source=/dev/null
    case $file in
      *.sh) echo "$0: running $file" && source "$file" ;;
      *.js) echo "$0: running $file" && "${mongo[@]}" "$MONGO_INITDB_DATABASE" "$file" ;;
      *) echo "$0: ignoring $file" ;;
    esac
  done
  "${temporary[@]}" --shutdown
  rm -f /tmp/temporary-mongod.*
  echo 'MongoDB init process complete; ready for start up.'
}

[[ $1 != -* ]] || set -- mongod "$@"

if [[ $1 == mongo* ]] && ((EUID == 0)); then
  [[ $1 != mongod ]] || hand_over mongodb /data/db /data/configdb
  # The temporary server logs to this output by its path.
  chown --dereference mongodb /proc/$$/fd/{1,2} || true
  exec gosu mongodb "$0" "$@"
fi
[[ $1 == mongod ]] || exec "$@"

server=("$@")
setting MONGO_INITDB_ROOT_USERNAME
setting MONGO_INITDB_ROOT_PASSWORD
if [[ -n $MONGO_INITDB_ROOT_USERNAME && -n $MONGO_INITDB_ROOT_PASSWORD ]]; then
  has_flag --auth || server+=(--auth)
elif [[ -n $MONGO_INITDB_ROOT_USERNAME$MONGO_INITDB_ROOT_PASSWORD ]]; then
  echo "error: missing 'MONGO_INITDB_ROOT_USERNAME' or 'MONGO_INITDB_ROOT_PASSWORD': set both, or neither" >&2
  exit 1
fi

scripts=(/docker-entrypoint-initdb.d/*.{sh,js})
if [[ -n $MONGO_INITDB_ROOT_USERNAME${scripts[*]} ]] && ! is_initialised; then initialise; fi

has_flag --bind_ip || has_flag --bind_ip_all || [[ -n $(configured 'config.net?.bindIp || config.net?.bindIpAll || ""') ]] ||
  server+=(--bind_ip_all)
unset "${!MONGO_INITDB_@}"
exec "${server[@]}"
