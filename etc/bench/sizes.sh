# shellcheck shell=bash
# The sizes of matrix units. They do not vary from run to run.

sizes() {
  local groups
  heading "the largest coefficient of a unit" bits "" "" goal
  for groups in S7 M11 M12; do
    figure "times |G|/chi(1), where D = Q, $groups" "$(once qgunits integerBits $groups)" "at most 10"
  done
  for groups in M11 M12 Sz8 "SL(2,13)" SL225; do
    figure "every component, $groups" "$(once qgunits unitBits "$groups")" "at most 32"
  done
  for groups in 488,3 776,3 1832,13; do
    figure "every component, SmallGroup($groups)" "$(once qgunits unitBits "SmallGroup($groups)")" "at most 48"
  done
  figure "every component, SmallGroup(1552,43)" "$(once qgunits unitBits "SmallGroup(1552,43)")" "at most 64"
}
