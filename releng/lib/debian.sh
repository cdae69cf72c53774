# shellcheck shell=sh
# Makes the Debian package. Sourced by releng/package.

# The arguments are the folder that holds the product "planwright", the version, and the folder for the result.
make_debian_package() {
  # shellcheck disable=SC2046
  install_packages $(command -v fakeroot >/dev/null || echo fakeroot; command -v objcopy >/dev/null || echo binutils)
  jpackage=${JAVA_HOME:+$JAVA_HOME/bin/}jpackage
  # The last two modules are for the command that stores the archive of a workbench's classes.
  "$jpackage" --type app-image --name planwright --app-version "$2" --input "$1/planwright" --dest "$1/image" \
    --main-jar "$(cd "$1/planwright" && ls plugins/org.eclipse.equinox.launcher_*.jar)" \
    --add-modules java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs,jdk.crypto.ec \
    --add-modules jdk.management,jdk.jfr \
    --jlink-options '--strip-debug --no-man-pages --no-header-files'
  image=$1/image/planwright
  # A runtime comes without the archive of its classes, which shortens every start.
  "$image/lib/runtime/bin/java" -Xshare:dump >/dev/null
  # The script takes the place of jpackage's launcher, which knows nothing of caches and languages.
  ln -sf ../lib/app/planwright "$image/bin/planwright"
  chmod 755 "$image/lib/app/planwright"
  "$jpackage" --type deb --name planwright --app-version "$2" --app-image "$image" --dest "$1/deb" \
    --vendor Planwright --description 'Gantt charts that a whole team edits at once' --linux-app-category misc \
    --linux-package-deps 'libgtk-3-0 | libgtk-3-0t64, librsvg2-common, fonts-noto-core'
  add_to_desktop "$1"/deb/*.deb "$1/unpacked" "$3"
}

# jpackage registers with the desktop from a script, which fails where there is none. Plain files always work.
add_to_desktop() {
  dpkg-deb --raw-extract "$1" "$2"
  share=$2/usr/share
  install -D -m 644 releng/debian/planwright.desktop "$share/applications/planwright.desktop"
  install -D -m 644 releng/debian/planwright.xml "$share/mime/packages/planwright.xml"
  install -D -m 644 bundles/org.planwright.app/icons/planwright.svg "$share/icons/hicolor/scalable/apps/planwright.svg"
  mkdir -p "$2/usr/bin"
  ln -s /opt/planwright/lib/app/planwright "$2/usr/bin/planwright"
  # These fonts can be embedded in a PDF.
  sed -i '/^Depends:/a Recommends: fonts-ipaexfont-gothic, fonts-wqy-microhei' "$2/DEBIAN/control"
  dpkg-deb --root-owner-group -Zgzip --build "$2" "$3" >/dev/null
}
