# shellcheck shell=bash
# Steps that the databases' entrypoints have in common.

# setting <NAME> [default] exports NAME from itself, from the file that NAME_FILE names, or from the default.
setting() {
  local name=$1 file=$1_FILE
  if [[ -n ${!name:-} && -n ${!file:-} ]]; then
    echo "error: both $name and $file are set (but are exclusive)" >&2
    exit 1
  elif [[ -n ${!file:-} ]]; then
    printf -v "$name" %s "$(<"${!file}")"
  else
    printf -v "$name" %s "${!name:-${2:-}}"
  fi
  export "${name?}"
  unset "$file"
}

# run_init_files <sql command> <suffixes> runs the init folder. The command reads SQL on its standard input.
run_init_files() {
  local init_sql=$1 init_suffixes=$2 init_file
  for init_file in /docker-entrypoint-initdb.d/*; do
    if [[ $init_file == *.sh && -x $init_file ]]; then
      echo "$0: running $init_file"
      "$init_file"
    elif [[ $init_file == *.sh ]]; then
      echo "$0: sourcing $init_file"
      # shellcheck source=/dev/null
      source "$init_file"
    elif [[ $init_file =~ \.($init_suffixes)$ ]]; then
      echo "$0: running $init_file"
      read_init_file "$init_file" | "$init_sql"
    else
      echo "$0: ignoring $init_file"
    fi
  done
}

read_init_file() {
  case $1 in
    *.gz) gzip -dc "$1" ;;
    *.bz2) bzip2 -dc "$1" ;;
    *.xz) xz -dc "$1" ;;
    *.zst) zstd -dc "$1" ;;
    *) cat "$1" ;;
  esac
}

# hand_over <user> <path…> gives the user whatever is not yet theirs.
hand_over() { find "${@:2}" ! -user "$1" -exec chown --no-dereference "$1" {} +; }
