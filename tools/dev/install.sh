# Installs what is missing. Each argument of `need` is COMMAND_HEADER_OR_PATH:DEBIAN_PACKAGE.

is_present() {
  command -v "$1" >/dev/null || [[ ($1 == /* && -e $1) || -e /usr/include/$1 || -e /usr/local/include/$1 || -e /opt/homebrew/include/$1 ]]
}

need() {
  local pair missing=() as_root=()
  for pair in "$@"; do is_present "${pair%%:*}" || missing+=("${pair##*:}"); done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Please install your system's equivalent of: ${missing[*]}" >&2
    exit 1
  fi
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >&2
}

need_node_modules() {
  need node:nodejs npm:npm
  if [[ package-lock.json -nt node_modules/.package-lock.json ]]; then
    npm ci --include=dev --ignore-scripts >&2
  fi
}

need_compiler() {
  need cmake:cmake ninja:ninja-build nlohmann/json.hpp:nlohmann-json3-dev \
    fast_float/fast_float.h:libfast-float-dev stb/stb_image.h:libstb-dev "$@"
}

need_browser() {
  [[ -n ${CHROMIUM:-} ]] || need chromium:chromium
}
