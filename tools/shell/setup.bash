# Sourced by tools/run, tools/test and .ci/run. Prints only to standard error.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)

build_packages=(g++ make cmake pkg-config bison flex libboost-dev libboost-graph-dev libcli11-dev
  libfmt-dev nlohmann-json3-dev libpugixml-dev libutf8proc-dev)
test_packages=(libboost-test-dev python3 git dpkg-dev file)

# install_packages NAME...: installs those that are missing. Elsewhere than on Debian or Ubuntu it
# does nothing, and CMake says what is missing.
install_packages() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
  local package missing=() sudo=()
  for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    sudo=(sudo)
  fi
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${sudo[@]}" apt-get update -qq </dev/null >&2 || true
  quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# quietly COMMAND...: shows the command's output only if it fails, and then exits with 2.
quietly() {
  local output
  if ! output=$("$@" </dev/null 2>&1); then
    printf '%s\n' "$output" >&2
    exit 2
  fi
}

cores() { getconf _NPROCESSORS_ONLN; }
