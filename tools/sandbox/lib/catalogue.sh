# shellcheck shell=bash disable=SC2034,SC2154
# The stand-ins in images/, and the names under which they are offered.

stand_ins() {
  local manifest
  for manifest in "$sandbox"/images/*/manifest; do
    manifest=${manifest%/manifest}
    echo "${manifest##*/}"
  done
}

# Sets the manifest's fields, which README.md describes. Call it in a subshell.
read_manifest() {
  from='' suite=trixie packages='' without='' omit='' npm='' recipe=$1 args='' tags='' matches='' optional='' everywhere=''
  # shellcheck source=/dev/null
  source "$sandbox/images/$1/manifest"
}

manifest_field() (
  read_manifest "$1"
  echo "${!2}"
)

# A stand-in's own name in the engine. It changes with its folder, its recipe and its parent, and with nothing else.
keyed_name() (
  read_manifest "$1"
  echo "formulas-sandbox/$1:$({
    digest_files "images/$1" "images/$recipe"
    [[ -z $from ]] || keyed_name "$from"
  } | digest)"
)

# The images that the formulas name as their defaults.
default_images() {
  local sources=("$sandbox"/../../formulas/*/src/image.ts)
  ((${#sources[@]})) || return 0
  { grep -ohE "[\"'][a-z0-9./_-]+:[A-Za-z0-9._-]+[\"']" "${sources[@]}" || true; } | tr -d "\"'" | LC_ALL=C sort -u
}

offered_tags() (
  read_manifest "$1"
  {
    [[ -z $tags ]] || tr ' ' '\n' <<<"$tags"
    [[ -z $matches ]] || default_images | grep -xE "$matches" || true
  } | LC_ALL=C sort -u
)

# Tags the named stand-ins in the selected engine, and notes which tags are there and which are not.
offer_stand_ins() {
  local name keyed tag
  : >"$scratch/tags"
  : >"$scratch/missing"
  for name; do
    keyed=$(keyed_name "$name")
    for tag in $(offered_tags "$name"); do
      if [[ -f $scratch/$name.missing ]]; then
        printf '%s\t%s\n' "$tag" "$(<"$scratch/$name.missing")" >>"$scratch/missing"
      else
        engine_docker tag "$keyed" "$tag"
        echo "$tag" >>"$scratch/tags"
      fi
    done
  done
  mv "$scratch/tags" "$scratch/missing" "$record/"
}
