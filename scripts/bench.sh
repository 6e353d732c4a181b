#!/bin/sh
# Times dist/millwright and the libraries beside their peers: bench.sh SCALE [ROW]...
set -eu
cd "$(dirname "$0")/.."

sh scripts/install-debian.sh time python3-pandas python3-openpyxl python3-scipy python3-simpy3 \
  r-cran-survival r-cran-fitdistrplus r-cran-readxl
sh scripts/dist.sh program >&2
dotnet build tests/Benchmarks --configuration Release --verbosity quiet -p:RunAnalyzers=false >&2
dotnet tests/Benchmarks/bin/Release/net10.0/Benchmarks.dll dist/millwright artifacts/bench "$@"
