# shellcheck shell=bash
# Decomposing a given representation.

given() {
  local name time task
  heading "against RepnDecomp" "qgunits ms" "peer ms" ratio goal
  summed "decomposition, all six" "at least 200" decomposition repndecomp repndecomp 300 \
    "decomposition, " plainS5 plainS6 plainSL25 denseS5 denseS6 denseSL25
  heading "adapted basis of C2 wr S5 on monomials" "286" "3003" ratio goal
  for task in "adaptedEntries:entries:" "adapted:ms:at most 10 s" "adaptedMemory:KiB:at most 2 GiB"; do
    IFS=: read -r task name time <<<"$task"
    row "$name" "$(ours "$task" monomials286)" "$(ours "$task" monomials3003)" "$time"
  done
  heading "decomposition for large groups" ms "" "" goal
  for name in pairsM24 triplesS10; do
    figure "$name" "$(ours decomposition $name)" "at most 60 s"
  done
  for name in pairsS40 triplesM22 wreathS5S5 sylowS64 bareS6; do
    figure "$name" "$(ours decomposition $name)"
  done
}
