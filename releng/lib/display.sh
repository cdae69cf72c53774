# shellcheck shell=sh
# Gives the calling script a display. Sourced by the scripts in releng, which run in the root of the project.

# Starts Xvfb and a window manager where there is no display, and stops them when the script ends.
ensure_display() {
  if [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}" ]; then
    return 0
  fi
  pipes=$(mktemp -d)
  mkfifo "$pipes/display" "$pipes/manager"
  # The screen has room for two workbenches side by side. Keys do not repeat, or a stall would type twice.
  # Each writes to its pipe when it is ready, so nothing has to sleep.
  Xvfb -displayfd 3 -screen 0 3000x1100x24 -dpi 96 -r -nolisten tcp -noreset 3>"$pipes/display" >/dev/null 2>&1 &
  server=$!
  trap 'kill "$server" 2>/dev/null; rm -rf "$pipes"' EXIT
  trap 'exit 130' INT TERM
  read -r number <"$pipes/display" || { echo "Xvfb did not start." >&2; return 1; }
  export DISPLAY=":$number" GDK_BACKEND=x11 NO_AT_BRIDGE=1
  openbox --config-file releng/lib/openbox.xml --startup "sh -c 'echo ready >$pipes/manager'" >/dev/null 2>&1 &
  timeout 60 cat "$pipes/manager" >/dev/null || { echo "Openbox did not start." >&2; return 1; }
}
