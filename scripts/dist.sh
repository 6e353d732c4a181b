#!/bin/sh
# Builds what ships. Each argument is one thing:
#   program    dist/millwright, for this machine
#   packages   the tool, the three libraries and the YAML reader that one of them needs, as dist/*.nupkg
#   a runtime  such as win-x64: dist/millwright-win-x64.exe
set -eu
cd "$(dirname "$0")/.."

build() {
  dotnet "$@" --configuration Release --verbosity quiet --artifacts-path artifacts/dist \
    "-p:CustomBeforeDirectoryBuildProps=$PWD/scripts/Dist.props"
}

single_file() {
  name=$1
  shift
  echo "Building dist/$name. Compiling ahead of time takes some minutes."
  build publish src/Millwright.Cli "$@" --self-contained -p:PublishSingleFile=true --output "artifacts/single-file/$name"
  for extension in "" .exe; do
    built=artifacts/single-file/$name/millwright$extension
    if [ -f "$built" ]; then
      # Renamed into place, for a scheduled run may be using the old one.
      cp "$built" "dist/.$name" && mv -f "dist/.$name" "dist/$name$extension"
      return
    fi
  done
  echo "The build made no program." >&2
  exit 1
}

mkdir -p dist
for what; do
  case $what in
    program) single_file millwright --use-current-runtime ;;
    packages)
      echo "Packing."
      rm -f dist/*.nupkg
      for project in Cli Core Statistics Yaml Models; do build pack "src/Millwright.$project" --output dist; done ;;
    *) single_file "millwright-$what" --runtime "$what" ;;
  esac
done
cp LICENSE THIRD-PARTY-NOTICES.md dist/
ls -l dist
