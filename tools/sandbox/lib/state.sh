# shellcheck shell=bash disable=SC2034,SC2154
# Where the sandbox keeps things, and how it names them.

say() { printf 'sandbox: %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

digest() { sha256sum | cut -c1-12; }

# Digests files and folders of the sandbox by relative name and content, so that every clone agrees.
digest_files() {
  (cd "$sandbox" && find "$@" -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum) | digest
}

# Runs a function while holding the named lock of this home.
locked() {
  local lock=$home/locks/$1 held
  shift
  mkdir -p "$home/locks"
  {
    if ! flock --wait 2 "$held"; then
      say 'waiting for another run to finish provisioning'
      flock "$held"
    fi
    "$@"
  } {held}>"$lock"
  exec {held}>&-
}

# v1 is the version of the layout below it.
home=$(realpath -m "${FORMULAS_SANDBOX_HOME:-/var/cache/formulas-sandbox}")/v1
home_id=$(digest <<<"$home")
# Sockets live apart from the home, because a socket's path may have only about 100 bytes.
runtime_root=/run/formulas-$home_id
