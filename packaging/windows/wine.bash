# Sourced: starts a Wine of the script's own, in a scratch folder that goes when the script ends.
# shellcheck shell=bash
scratch=$(mktemp -d)
export WINEPREFIX=$scratch/wine WINEDEBUG=-all LC_ALL=C.UTF-8
# Wine would otherwise download .NET and a browser, and add to the Linux desktop's menus.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='

stop_wine() {
  wineserver --kill || true
  wineserver --wait
  rm -rf "$scratch"
}
trap stop_wine EXIT

# Wine's services keep the output of the command that starts them, and would hold a pipe open.
mkdir "$WINEPREFIX"
wineserver --persistent
wine wineboot --init >"$scratch/boot.log" 2>&1 </dev/null
