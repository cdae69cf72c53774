# shellcheck shell=sh
# Installs the system packages that the workbench and its tests need. Sourced by the scripts in releng.

has_library() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q "$1"
}

has_font() {
  [ -n "$(fc-list "$1" family 2>/dev/null)" ]
}

# Prints the Debian names of what is missing.
missing_packages() {
  has_library libgtk-3.so.0 || echo libgtk-3-0 adwaita-icon-theme librsvg2-common
  has_library libXtst.so.6 || echo libxtst6
  command -v Xvfb >/dev/null || echo xvfb
  command -v openbox >/dev/null || echo openbox
  has_font 'Noto Sans' || echo fontconfig fonts-noto-core
  has_font :lang=ja || echo fonts-noto-cjk
  # Noto's outlines cannot be embedded in a PDF.
  has_font :lang=ja:fontformat=TrueType || echo fonts-ipaexfont-gothic
  has_font :lang=ko:fontformat=TrueType || echo fonts-wqy-microhei
  # A headless JDK lacks the library behind SVG icons and the tests' real mouse.
  jdk=$(dirname "$(dirname "$(readlink -f "${JAVA_HOME:+$JAVA_HOME/bin/java}" || readlink -f "$(command -v java)")")")
  case $jdk in
    */java-*-openjdk-*) [ -f "$jdk/lib/libawt_xawt.so" ] || echo "$jdk" | sed 's/.*java-\([0-9]*\)-openjdk.*/openjdk-\1-jre/' ;;
  esac
}

# The same for releng/samba, on a machine that can run it.
missing_share_packages() {
  [ "$(id -u)" = 0 ] && [ -c /dev/fuse ] || return 0
  PATH=$PATH:/sbin:/usr/sbin command -v smbd >/dev/null || echo samba
  command -v smbnetfs >/dev/null || echo smbnetfs fuse3
  command -v ss >/dev/null || echo iproute2
}

# Arguments name more packages. Fails, after saying what to install, where it cannot install.
install_packages() {
  [ "$(uname)" = Linux ] || return 0
  missing=$({ missing_packages; [ $# = 0 ] || echo "$@"; } | tr '\n' ' ')
  [ -n "$missing" ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install what is missing. Debian calls it: $missing" >&2
    return 1
  fi
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  echo "Installing $missing" >&2
  # shellcheck disable=SC2086
  {
    $as_root apt-get update -qq || true
    # Debian 13 and Ubuntu 24.04 renamed the GTK package.
    if apt-cache show libgtk-3-0t64 >/dev/null 2>&1; then
      missing=$(echo "$missing" | sed 's/libgtk-3-0/&t64/')
    fi
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      -o DPkg::Lock::Timeout=300 $missing
  } </dev/null >&2 || {
    echo "Could not install them. As root, run: apt-get install $missing" >&2
    return 1
  }
}
