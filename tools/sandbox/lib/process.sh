# shellcheck shell=bash disable=SC2154
# Daemons that outlive the run that started them, and are found and stopped by their pid.

# A pid alone may have been reused, so a daemon is known by its start time and the machine's boot as well.
process_identity() {
  local stat fields
  { read -r stat <"/proc/$1/stat"; } 2>/dev/null || return 1
  read -ra fields <<<"${stat##*) }"
  [[ ${fields[0]} != Z ]] && echo "$1 ${fields[19]} $(</proc/sys/kernel/random/boot_id)"
}

daemon_pid() {
  local record=$runtime/$1.process recorded
  [[ -s $record ]] && recorded=$(<"$record") || return 1
  [[ $(process_identity "${recorded%% *}") == "$recorded" ]] && echo "${recorded%% *}"
}

daemon_running() { daemon_pid "$1" >/dev/null; }

# record_daemon <name> <pid> replaces the record in one step. Read while it is empty, it would say that the daemon has ended.
record_daemon() {
  local draft=$runtime/$1.process.$BASHPID
  process_identity "$2" >"$draft" && mv -f "$draft" "$runtime/$1.process"
}

# start_daemon <name> <namespace> <command…> shares no session, variable, lock or pipe with the caller.
start_daemon() {
  local name=$1 network descriptor
  ensure_namespace "$2"
  network=$(namespace_file "$2")
  shift 2
  (
    cd /
    exec </dev/null >"$engine_state/$name.log" 2>&1
    for descriptor in "/proc/$BASHPID/fd/"*; do
      descriptor=${descriptor##*/}
      ((descriptor <= 2)) || exec {descriptor}>&-
    done
    record_daemon "$name" "$BASHPID"
    exec setsid env -i --default-signal HOME="$engine_state" PATH="$daemon_path" nsenter --net="$network" -- "$@"
  ) &
  disown
  record_daemon "$name" $! || true
}

# await_daemon <name> <probe…> returns when the probe passes, and fails with the log if the daemon ends first.
await_daemon() {
  local name=$1 deadline=$((SECONDS + 120))
  shift
  until "$@" >/dev/null 2>&1; do
    if ! daemon_running "$name" || ((SECONDS > deadline)); then
      tail -n 20 "$engine_state/$name.log" >&2
      fail "$name does not answer; its log is $engine_state/$name.log"
    fi
    sleep 0.1
  done
}

stop_daemon() {
  local pid deadline=$((SECONDS + 30))
  if pid=$(daemon_pid "$1"); then
    kill -TERM "$pid" 2>/dev/null || true
    while daemon_running "$1"; do
      ((SECONDS < deadline)) || kill -KILL "$pid" 2>/dev/null || true
      sleep 0.1
    done
  fi
  rm -f "$runtime/$1.process"
}

# Waits for every job, also after one has failed.
wait_for_all() {
  local job status=0
  for job; do wait "$job" || status=1; done
  return "$status"
}
