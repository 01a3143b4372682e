# shellcheck shell=bash
# What the sandbox needs of the machine itself.

require_supported_host() {
  [[ -f /etc/debian_version ]] || fail "this needs Debian, from whose packages it makes the engine and the images"
  ((EUID == 0)) || fail 'this needs root, to run an engine in a network namespace of its own'
}

install_host_packages() {
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing on this machine with apt-get: ${missing[*]}"
  # One unreachable third-party source fails the update, though Debian's lists arrived.
  apt-get -qq update || true
  DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install \
    --no-install-recommends "${missing[@]}" >/dev/null
}
