# The .NET SDK, make and sh are all that these need, but for `bench`, which installs its peers.

export DOTNET_NOLOGO = 1
export DOTNET_CLI_TELEMETRY_OPTOUT = 1

MILLWRIGHT = dotnet src/Millwright.Cli/bin/Release/net10.0/millwright.dll
SAMPLES = cable-plant wire-drawing rodding-anode

.PHONY: build run test format samples example dist dist-all test-dist bench clean

build:
	dotnet build src/Millwright.Cli --configuration Release --verbosity quiet -p:RunAnalyzers=false

# Runs the sample pipelines, and prints where their reports are.
run: build
	@for sample in $(SAMPLES); do echo; $(MILLWRIGHT) run pipelines/$$sample.yaml || exit; done

# Everything that CI checks. Ends on "N passed, N failed".
test:
	@sh scripts/test.sh

format:
	dotnet format Pipeline.sln

# Draws sample-data/ again from its seeds.
samples:
	dotnet run --project tools/Millwright.Samples --configuration Release

# Builds reports/example/ and the manual's pictures of it again. Needs pdftoppm, from poppler-utils.
example: build
	rm -rf artifacts/example
	$(MILLWRIGHT) run pipelines/wire-drawing.yaml --out artifacts/example --quiet
	mkdir -p reports/example
	cp artifacts/example/latest/* reports/example/
	pdftoppm -png -r 110 -singlefile reports/example/report.pdf docs/pictures/page-one
	pdftoppm -png -r 110 -singlefile -f 2 -x 60 -y 280 -W 790 -H 301 reports/example/report.pdf docs/pictures/policies
	pdftoppm -png -r 110 -singlefile -f 3 -x 60 -y 705 -W 790 -H 390 reports/example/report.pdf docs/pictures/pm-interval

# dist/millwright for this machine, and the packages.
dist:
	@sh scripts/dist.sh program packages

# Single files for Windows, macOS and Linux, on x64 and arm64.
dist-all:
	@sh scripts/dist.sh win-x64 win-arm64 osx-x64 osx-arm64 linux-x64 linux-arm64

# Tries what `dist` made, and a fresh clone, outside the checkout.
test-dist: dist
	@sh scripts/test-dist.sh

# Times Millwright beside its peers. `make bench ROWS="read-csv simulate"` takes some rows, and SCALE=0.1 a tenth of the data.
bench:
	@sh scripts/bench.sh $(or $(SCALE),1) $(ROWS)

clean:
	rm -rf artifacts dist src/*/bin src/*/obj tests/*/bin tests/*/obj tools/*/bin tools/*/obj
