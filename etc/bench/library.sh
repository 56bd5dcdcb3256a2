# shellcheck shell=bash
# A character of GAP's library, of a large group or of a high degree: from a new group, its classes,
# their match with the table, and the representation over a least field.

library() {
  local case time bits memory
  heading "a library character, from a new group" ms bits MiB ""
  for case in "S6(5) 63" "U4(5) 105" "Fi22 78" "S4(8) 196" "A11 1320" "L5(2) 1240" "M24 990" \
    "McL 896" "L3(5) 96" "2.A13 32"; do
    read -r time bits memory < <(once qgunits ofDegree "rec(table := \"${case% *}\", degree := ${case#* })")
    printf '%-46s %11s %11s %8s\n' "$case" "$time" "$bits" "$memory"
  done
}
