# shellcheck shell=bash disable=SC2154
# Packages of any Debian suite, fetched with a private apt state and unpacked, never installed.

debian_mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

# The machine's own apt settings (proxy, date checks) stay in force; only the state moves.
suite_apt() {
  local tool=$1 state=$home/apt/$2
  shift 2
  "$tool" -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=/dev/null \
    -o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts=/dev/null \
    -o Dir::State="$state" -o Dir::State::Lists="$state/lists" -o Dir::State::status="$state/status" \
    -o Dir::Cache="$state/cache" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=sources.bin \
    -o Acquire::GzipIndexes=false -o Acquire::Languages=none -o Acquire::Retries=3 \
    -o APT::Sandbox::User=root -o APT::Install-Recommends=false -o Debug::NoLocking=true "$@"
}

# Fetches a suite's package list, unless that was done in the last hour.
update_suite() { locked "apt-$1" fetch_package_list "$1"; }

fetch_package_list() {
  local suite=$1 state=$home/apt/$1 mirror
  [[ -z $(find "$state/updated" -mmin -60 2>/dev/null) ]] || return 0
  mirror=$(debian_mirror)
  if [[ -z $mirror ]]; then
    apt-get -qq update || true
    mirror=$(debian_mirror)
  fi
  [[ -n $mirror ]] || fail 'apt knows no Debian mirror on this machine'
  mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
  touch "$state/status"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg target=Packages] $mirror $suite main" \
    >"$state/sources.list"
  # The machine's hooks would refresh its own catalogues, which this update does not concern.
  echo '#clear APT::Update;' >"$state/no-hooks.conf"
  suite_apt apt-get "$suite" -c "$state/no-hooks.conf" -qq --error-on=any update
  suite_apt apt-cache "$suite" gencaches >/dev/null
  touch "$state/updated"
}

# resolve_packages <suite> <left out> <package…> prints name=version for the packages and all that they need.
resolve_packages() {
  local suite=$1 left_out=$2 status
  shift 2
  status=$(mktemp -p "$scratch")
  # A package that apt takes for installed, and for needing nothing, is left out with all that only it needs.
  if [[ -n ${left_out// /} ]]; then
    # shellcheck disable=SC2086
    suite_apt apt-cache "$suite" --no-all-versions show $left_out |
      sed -nE '/^(Package|Architecture|Multi-Arch|Provides):|^$/p; s/^Version:.*/&\nStatus: install ok installed/p' >"$status"
  fi
  suite_apt apt-get "$suite" -o Dir::State::status="$status" -qq --print-uris install "$@" |
    awk '{ split($2, part, "_"); sub("%3a", ":", part[2]); print part[1] "=" part[2] }' | LC_ALL=C sort
}

# unpack_packages <suite> <folder> <package…> unpacks exactly these, without running their scripts.
# Documentation is skipped, and so are the paths that match a pattern in `omit`.
unpack_packages() {
  local suite=$1 root=$2 downloads archive folder skipped
  shift 2
  read -ra skipped <<<"usr/share/doc usr/share/man usr/share/info usr/share/locale usr/share/lintian ${omit:-}"
  mkdir -p "$root"/usr/{bin,sbin,lib}
  (($#)) || return 0
  downloads=$(mktemp -d -p "$scratch")
  (cd "$downloads" && printf '%s\n' "$@" | download_in_parts "$suite")
  # A few packages still ship /bin or /lib, which must stay links into /usr.
  for folder in bin sbin lib; do ln -sfn "usr/$folder" "$root/$folder"; done
  for archive in "$downloads"/*.deb; do
    dpkg-deb --fsys-tarfile "$archive" | tar -x -C "$root" --keep-directory-symlink "${skipped[@]/#/--exclude=./}"
  done
  rm -rf "$downloads"
}

# apt fetches one file at a time from a mirror, so several of it run side by side.
download_in_parts() {
  local part jobs=()
  split --elide-empty-files --number=r/3 - part-
  for part in part-*; do
    # shellcheck disable=SC2046
    suite_apt apt-get "$1" -qq download $(<"$part") &
    jobs+=($!)
  done
  wait_for_all "${jobs[@]}"
}
