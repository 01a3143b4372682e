# shellcheck shell=bash disable=SC2154
# Servers from conda-forge, for those that Debian lacks.

# unpack_conda_packages <folder> <paths to keep> <package…> fills a folder that the image must hold as /opt/conda.
# Without paths, all is kept. With them, only those and the libraries that they load.
unpack_conda_packages() {
  local root=$1 kept=$2 whole
  shift 2
  # The installs of one run share a cache, which goes with the run.
  MAMBA_REGISTER_ENVS=false locked conda micromamba create --quiet --yes --override-channels --channel conda-forge \
    --root-prefix "$scratch/conda-cache" --prefix "$root" --relocate-prefix /opt/conda --no-pyc "$@"
  if [[ -n $kept ]]; then
    whole=$(mktemp -d -p "$scratch")
    mv -T "$root" "$whole"
    mkdir "$root"
    (cd "$whole" && with_libraries "$kept" | xargs -d '\n' cp --recursive --link --dereference --parents -t "$root")
    rm -rf "$whole"
  fi
}

# Prints the paths that match these patterns, and the libraries below this folder that they load.
with_libraries() {
  local paths
  # shellcheck disable=SC2206
  paths=($1)
  {
    printf '%s\n' "${paths[@]}"
    # ldd fails for what is not a program.
    { find -L "${paths[@]}" -type f \( -perm -u+x -o -name '*.so*' \) -exec ldd {} + 2>/dev/null || true; } |
      sed -nE "s,.* => ($PWD/.*) \(0x.*,\1,p" | xargs -r -d '\n' realpath --no-symlinks --relative-to=.
  } | LC_ALL=C sort -u
}
