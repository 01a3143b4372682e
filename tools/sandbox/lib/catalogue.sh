# shellcheck shell=bash disable=SC2034,SC2154
# The stand-ins in images/, and the names under which an engine offers them.

# Sets the manifest's fields, which README.md describes. Call it in a subshell.
read_manifest() {
  from='' suite=trixie packages='' without='' omit='' npm='' npm_program='' conda='' keep=''
  recipe=$1 args='' tags='' matches='' optional='' on_request=''
  # shellcheck source=/dev/null
  source "$sandbox/images/$1/manifest"
}

manifest_field() (
  read_manifest "$1"
  echo "${!2}"
)

# Fills stand_ins, parent_of, keyed_name and, from the selected engine, image_id.
read_catalogue() {
  local manifest name
  declare -gA parent_of=() keyed_name=()
  stand_ins=()
  for manifest in "$sandbox"/images/*/manifest; do
    name=${manifest%/manifest}
    stand_ins+=("${name##*/}")
    derive_key "${name##*/}"
  done
  read_image_ids
}

# A stand-in's own name in the engine changes with its folder, its recipe and its parent, and with nothing else.
derive_key() {
  local parent parent_key=''
  [[ ! -v keyed_name[$1] ]] || return 0
  parent=$(manifest_field "$1" from)
  if [[ -n $parent ]]; then
    derive_key "$parent"
    parent_key=${keyed_name[$parent]}
  fi
  parent_of[$1]=$parent
  keyed_name[$1]=formulas-sandbox/$1:$(digest <<<"$parent_key $(digest_files "images/$1" "images/$(manifest_field "$1" recipe)")")
}

# Prints a sorted line of name and id for each image. Podman puts a registry in front of short names.
list_images() { engine_list_images | sed 's,^localhost/,,' | LC_ALL=C sort; }

read_image_ids() {
  local images name id
  declare -gA image_id=()
  images=$(list_images)
  while read -r name id; do
    [[ -z $name ]] || image_id[$name]=$id
  done <<<"$images"
}

is_present() { [[ -n ${image_id[${keyed_name[$1]}]:-} ]]; }

# The images that the formulas name as their defaults.
default_images() {
  local sources=("$sandbox"/../../formulas/*/src/image.ts)
  ((${#sources[@]})) || return 0
  { grep -ohE "[\"'][a-z0-9./_-]+:[A-Za-z0-9._-]+[\"']" "${sources[@]}" || true; } | tr -d "\"'" | LC_ALL=C sort -u
}

# offered_tags <stand-in> <default images>
offered_tags() (
  read_manifest "$1"
  echo "$tags"
  [[ -z $matches ]] || grep -xE "$matches" <<<"$2" || true
)

# Tags the stand-ins in the selected engine, and records which tags are there and which are not.
offer_stand_ins() {
  local name tag id defaults
  defaults=$(default_images)
  read_image_ids
  touch "$scratch/images" "$scratch/missing"
  for name in "${stand_ins[@]}"; do
    id=${image_id[${keyed_name[$name]}]:-}
    for tag in $(offered_tags "$name" "$defaults"); do
      if [[ -z $id ]]; then
        printf '%s\t%s\n' "$tag" "$(<"$scratch/$name.missing")" >>"$scratch/missing"
        continue
      fi
      [[ ${image_id[$tag]:-} == "$id" ]] || engine_tag "${keyed_name[$name]}" "$tag"
      echo "$tag $id" >>"$scratch/images"
    done
  done
  LC_ALL=C sort -u "$scratch/missing" >"$record/missing"
  LC_ALL=C sort -u -o "$scratch/images" "$scratch/images"
  mv "$scratch/images" "$record/"
}
