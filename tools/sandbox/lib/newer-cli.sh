# shellcheck shell=bash disable=SC2154
# `--newer-cli`: the `docker` command and Compose from conda-forge, which are newer than any that Debian has.

newer_cli_packages=(docker-cli=29.5.2 docker-compose=5.5.1)

# Puts them before the selected engine's own. Buildx stays Debian's, as conda-forge's reports no version.
# Compose 5 builds only with one as new as docker-next's.
use_newer_cli() {
  local cli
  cli=$tools-with-$(digest <<<"${newer_cli_packages[*]}")
  [[ -d $cli ]] || locked newer-cli unpack_newer_cli "$cli" </dev/null >&2
  export PATH=$cli/path:$PATH DOCKER_CONFIG=$cli/config
}

unpack_newer_cli() (
  local cli=$1 scratch=$1.scratch
  local root=$scratch/root plugins=usr/libexec/docker/cli-plugins
  [[ ! -d $cli ]] || exit 0
  command -v micromamba >/dev/null || fail '--newer-cli needs micromamba on PATH'
  say "unpacking from conda-forge into $cli: ${newer_cli_packages[*]}"
  rm -rf "$scratch"
  mkdir -p "$root/$plugins" "$root/config"
  unpack_conda_packages "$scratch/conda" '' "${newer_cli_packages[@]}"
  install -D "$scratch/conda/bin/docker" "$root/usr/bin/docker"
  install "$scratch/conda/bin/docker-compose" "$root/$plugins/"
  ln -s "$tools/$plugins/docker-buildx" "$root/$plugins/"
  ln -s "../$plugins" "$root/config/cli-plugins"
  install -D -m 755 "$sandbox/lib/docker-wrapper" "$root/path/docker"
  mv "$root" "$cli"
  rm -rf "$scratch"
)
