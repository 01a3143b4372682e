# shellcheck shell=bash disable=SC2154
# Only the default engine builds. The others take their stand-ins from it.

on_default_engine() (
  select_engine default
  ensure_ready
  "$@"
)

copy_stand_ins() {
  local name built tags reason wanted=() absent=()
  for name in "${stand_ins[@]}"; do
    if is_present "$name" || [[ -z $(manifest_field "$name" tags) ]]; then continue; fi
    if engine_wants "$name"; then absent+=("$name"); else note_not_requested "$name"; fi
  done
  ((${#absent[@]})) || return 0
  built=$(on_default_engine list_images)
  for name in "${absent[@]}"; do
    if [[ $built == *"${keyed_name[$name]} "* ]]; then
      wanted+=("${keyed_name[$name]}")
    else
      tags=$(manifest_field "$name" tags)
      reason=$(on_default_engine reason_for_missing "${tags%% *}")
      leave_out "$name" "$reason"
    fi
  done
  ((${#wanted[@]})) || return 0
  say "copying ${#wanted[@]} stand-in images to the $engine engine"
  on_default_engine engine_docker save "${wanted[@]}" | engine_load
}

reason_for_missing() { awk -F '\t' -v tag="$1" '$1 == tag { print $2 }' "$record/missing"; }
