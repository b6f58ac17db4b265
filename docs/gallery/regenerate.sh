#!/bin/sh
# Redraws the gallery and the README's drawings. Run it from anywhere: sh docs/gallery/regenerate.sh
set -eu
cd "$(dirname "$0")"
cargo build --quiet
onebend() { cargo run --quiet -- --quiet "$@"; }

onebend draw ../../examples/graphs/goldner-harary.txt --on readable -o readable.svg
onebend generate goldner-harary | onebend draw --view overview --width 20cm -o readme.svg

onebend generate octahedron | onebend draw --view true --side-by-side -o octahedron.svg
onebend generate flipped 25 | onebend draw --view overview -o overview-25.svg
onebend generate goldner-harary | onebend draw --on grid:6x6 -o grid.svg
onebend generate flipped 100 | onebend draw --width 14cm -o log-100.svg
onebend generate flipped 100 | onebend draw --view relaxed --width 14cm -o relaxed-100.svg
onebend generate goldner-harary | onebend draw --points loffler-toth --unused all -o loffler-toth.svg
onebend generate kleetope 20 | onebend arcs --no-colour --arc-height 0.5 -o grey.svg
onebend points 8 -o points.svg

# The Petersen graph is not planar, so the exit code is 1.
echo 'IheA@GUAo' | onebend draw --witness -o witness.svg 2>/dev/null || [ $? = 1 ]
