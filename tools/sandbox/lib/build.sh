# shellcheck shell=bash disable=SC2154
# Building stand-ins. The engine has no network, so their packages are fetched and unpacked out here.

build_stand_ins() {
  local name unbuilt=()
  for name in "${stand_ins[@]}"; do
    if is_present "$name"; then
      continue
    elif ! engine_wants "$name"; then
      note_not_requested "$name"
    elif needs_conda "$name" && ! command -v micromamba >/dev/null; then
      leave_out "$name" 'its server comes from conda-forge, and micromamba is not on PATH'
    else
      unbuilt+=("$name")
    fi
  done
  ((${#unbuilt[@]})) || return 0
  say "building stand-in images from packages of Debian, npm and conda-forge, in $home: ${unbuilt[*]}"
  build_children ''
}

needs_conda() { [[ $(inherited "$1" conda) == *[^\ ]* ]]; }

note_not_requested() { echo "this engine gets it only by tools/sandbox/run --with $1" >"$scratch/$1.missing"; }

# Builds, side by side, every stand-in that has this parent, and then theirs.
build_children() {
  local name jobs=()
  for name in "${stand_ins[@]}"; do
    [[ ${parent_of[$name]} == "$1" ]] || continue
    {
      is_present "$name" || [[ -f $scratch/$name.missing ]] || build_stand_in "$name"
      build_children "$name"
    } &
    jobs+=($!)
  done
  wait_for_all "${jobs[@]}"
}

build_stand_in() {
  local name=$1 log=$home/logs/$1.log parent=${parent_of[$1]}
  mkdir -p "$home/logs" "$home/contents"
  if [[ -f $scratch/$parent.missing ]]; then
    leave_out "$name" "$(<"$scratch/$parent.missing")"
    return
  fi
  # Steps run as jobs, because a function that is tested by `if` goes on after a failed command.
  fetch_contents "$name" >"$log" 2>&1 &
  if ! wait $!; then
    [[ -n $(manifest_field "$name" optional) ]] || fail_with_log "could not fetch the packages of $name" "$log"
    leave_out "$name" "$(supplier_of "$name") did not supply its packages ($(grep -m1 '^E:' "$log" || tail -n 1 "$log"))"
    return
  fi
  build_image "$name" >>"$log" 2>&1 &
  wait $! || fail_with_log "could not build $name" "$log"
  rm -rf "${scratch:?}/$name"
  say "built $name"
}

supplier_of() (
  read_manifest "$1"
  if [[ -n $conda ]]; then echo conda-forge; else echo "the mirror of Debian $suite"; fi
)

leave_out() {
  say "leaving out $1: $2"
  echo "$2" >"$scratch/$1.missing"
}

fail_with_log() {
  tail -n 30 "$2" | cut -c1-200 >&2
  fail "$1; the log is $2"
}

# The list of the Debian packages in a built stand-in, its parents' included.
contents_file() { echo "$home/contents/${keyed_name[$1]#*/}"; }

# A field's words in a stand-in and all its parents.
inherited() (
  read_manifest "$1"
  echo "${!2} $([[ -z $from ]] || inherited "$from" "$2")"
)

fetch_contents() (
  local name=$1 root=$scratch/$1/packages contents present=/dev/null wanted
  read_manifest "$name"
  contents=$(contents_file "$name")
  [[ -z $from ]] || present=$(contents_file "$from")
  mkdir -p "$root"
  if [[ -n $packages ]]; then
    update_suite "$suite"
    read -ra wanted <<<"$(inherited "$name" packages)"
    resolve_packages "$suite" "$(inherited "$name" without)" "${wanted[@]}" >"$contents"
    mapfile -t wanted < <(LC_ALL=C comm -23 "$contents" "$present")
    unpack_packages "$suite" "$root" "${wanted[@]}"
  else
    cat "$present" >"$contents"
  fi
  [[ -z $npm ]] || unpack_npm_package "${npm/<arch>/$(node -p process.arch)}" "$scratch/$name/npm"
  [[ -z $npm_program ]] || install_npm_program "$npm_program" "$scratch/$name/npm"
  # shellcheck disable=SC2086
  [[ -z $conda ]] || unpack_conda_packages "$scratch/$name/conda" "$keep" $conda
)

install_npm_program() {
  mkdir -p "$2"
  cd "$2" || return
  npm install --prefix . --ignore-scripts --omit=optional --no-audit --no-fund --no-package-lock --loglevel=error "$1"
  # These are half of the files, and no running program reads them.
  find . -type f \( -name '*.map' -o -name '*.d.ts' -o -name '*.md' \) -delete
}

unpack_npm_package() {
  mkdir -p "$2"
  cd "$2" || return
  # npm gives all files one date, and BuildKit takes files of one name, size and date for the same.
  tar -x --touch --no-same-owner --strip-components=1 -f "$(npm pack --loglevel=error "$1")"
  rm ./*.tgz
}

build_image() (
  local name=$1 context argument flags=()
  read_manifest "$name"
  [[ -z $from ]] || flags+=(--build-arg "PARENT=${keyed_name[$from]}")
  for argument in $args; do flags+=(--build-arg "$argument"); done
  for context in "$scratch/$name"/*; do flags+=(--build-context "${context##*/}=$context"); done
  engine_docker build --network none --progress plain --tag "${keyed_name[$name]}" "${flags[@]}" "$sandbox/images/$recipe"
)
