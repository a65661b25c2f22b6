#!/bin/sh
# Fits a plan at each past date, with a model of the years before it, and tries the plan on the yields that then came.
#
#   examples/replay/replay.sh HISTORY OUT DATE...
#
# CASHMATCH   the command; default: cashmatch at the project's root, or else bin/cashmatch
# FUND        flags for both plan and evaluate; default: --reinvest-in 1Y
# PLAN        further flags for plan, such as --rate-drift-percent -1
set -eu

if [ $# -lt 3 ]; then
  echo "usage: $0 HISTORY OUT DATE..." >&2
  exit 2
fi
here=$(dirname "$0")
history=$1
out=$2
shift 2
cashmatch=$here/../../cashmatch
[ -x "$cashmatch" ] || cashmatch=$here/../../bin/cashmatch
cashmatch=${CASHMATCH:-$cashmatch}
fund=${FUND---reinvest-in 1Y}

# A number of a command's JSON answer; the first, where a key comes again in a list.
figure() {
  tr ',{' '\n\n' <"$1" | sed -n "s/^ *\"$2\": *//p" | sed 1q
}

echo "date,liability_value,cost,promised_poe,worst_loss"
for date; do
  at=$out/$date
  mkdir -p "$at"
  "$cashmatch" calibrate --history "$history" --to "$date" --quiet --out "$at/model" >"$at/model.txt"
  # shellcheck disable=SC2086
  "$cashmatch" plan --bonds "$here/bonds.csv" --liabilities "$here/liabilities.csv" --curve "$history" \
    --settle "$date" --model "$at/model/model.csv" --step 1 --no-stress $fund ${PLAN:-} \
    --quiet --json --out "$at/plan" >"$at/plan.json"
  "$cashmatch" price --bonds "$at/plan/bonds-priced.csv" --yields "$history" --settle "$date" --step 1 \
    --quiet --out "$at/came" >"$at/came.txt"
  # shellcheck disable=SC2086
  "$cashmatch" evaluate --bonds "$at/came/bonds.csv" --liabilities "$here/liabilities.csv" \
    --scenarios "$at/came/scenarios.csv" --plan "$at/plan/plan.csv" --settle "$date" $fund \
    --quiet --json --out "$at/outcome" >"$at/outcome.json"
  echo "$date,$(figure "$at/plan.json" liability_value),$(figure "$at/plan.json" cost),$(
    figure "$at/plan.json" fresh_poe),$(figure "$at/outcome.json" var)"
done
