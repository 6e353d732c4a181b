#!/bin/sh
# Tries what `make dist` built, and a fresh clone of the last commit, in a temporary folder. The last line is the count.
set -u
cd "$(dirname "$0")/.."

checkout=$PWD
away=$(mktemp -d)
trap 'rm -rf "$away"' EXIT
version=$(dist/millwright --version | cut -d ' ' -f 2)
cp -R sample-data/cable-plant "$away/logs"
passed=0 failed=0

# Runs one of the functions below in a folder of its own, stopping at its first failed command.
check() {
  mkdir "$away/$1"
  (set -e; cd "$away/$1"; "$1") >"$away/said" 2>&1
  if [ $? = 0 ]; then
    echo "ok      $1"
    passed=$((passed + 1))
  else
    echo "FAILED  $1"
    cat "$away/said"
    failed=$((failed + 1))
  fi
}

published() {
  for file in report.pdf report.xlsx events.csv results.json; do test -s "$1/latest/$file"; done
}

the_single_file_runs_alone_in_an_empty_environment() {
  cp "$checkout/dist/millwright" .
  env -i ./millwright run ../logs --out out
  published out
}

the_tool_installs_from_its_package_and_runs() {
  echo "<configuration><packageSources><clear/><add key='dist' value='$checkout/dist'/></packageSources></configuration>" >only-dist.config
  dotnet tool install millwright --version "$version" --tool-path tool --configfile only-dist.config
  tool/millwright run ../logs --out out
  published out
}

nothing_that_ships_holds_Microsofts_fonts_or_a_path_of_this_machine() {
  installed=../the_tool_installs_from_its_package_and_runs/tool
  test -n "$(find "$installed" -name PdfSharp.dll)"
  test -z "$(find "$installed" -name '*WPFonts*')"
  test -z "$(LC_ALL=C grep -a -l -F -e PdfSharp.WPFonts.dll -e "$checkout/src" -e "$checkout/artifacts" "$checkout/dist/millwright")"
  test -z "$(find "$installed" -iname 'millwright*.dll' -exec env LC_ALL=C grep -a -l -F "$checkout/" {} +)"
}

# An assembly for any processor has 0x014c as the machine in its PE header, at byte 132.
the_packaged_assemblies_are_for_any_processor() {
  machines=$(find ../the_tool_installs_from_its_package_and_runs/tool -iname 'millwright*.dll' -exec od -A n -t x1 -j 132 -N 2 {} \; | sort -u)
  test "$machines" = " 4c 01"
}

a_short_program_solves_Model_I_with_the_packages() {
  cat >try.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <InvariantGlobalization>true</InvariantGlobalization>
    <RestoreAdditionalProjectSources>$checkout/dist</RestoreAdditionalProjectSources>
    <RestorePackagesPath>../packages</RestorePackagesPath>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Millwright.Models" Version="$version" />
    <PackageReference Include="Millwright.Statistics" Version="$version" />
  </ItemGroup>
</Project>
PROJECT
  sed -n '/^```csharp/,/^```$/p' "$checkout/docs/install.md" | grep -v '^```' >Program.cs
  # With r = 0.00368 / 0.24729, availability is (1 + 2r) / (1 + 2r + 2r²), and MTSF is (3 + 1/r) / (2 × 0.00368).
  dotnet run | grep -F 'Availability 0.999570, MTSF 9537.8 h'
  for name in Core Statistics Models; do
    package=../packages/$(echo "millwright.$name" | tr A-Z a-z)/$version
    test -s "$package/README.md"
    test -s "$package/lib/net10.0/Millwright.$name.xml"
  done
}

a_fresh_clone_runs_the_samples_and_is_left_unchanged() {
  git clone --quiet "file://$checkout" .
  make run
  published reports/cable-plant
  test -z "$(git status --porcelain)"
}

check the_single_file_runs_alone_in_an_empty_environment
check the_tool_installs_from_its_package_and_runs
check nothing_that_ships_holds_Microsofts_fonts_or_a_path_of_this_machine
check the_packaged_assemblies_are_for_any_processor
check a_short_program_solves_Model_I_with_the_packages
check a_fresh_clone_runs_the_samples_and_is_left_unchanged
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
