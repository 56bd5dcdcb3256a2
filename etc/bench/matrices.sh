# shellcheck shell=bash disable=SC2154
# The kernel's matrices of size 2000, against OpenBLAS and FLINT. The tasks stand in matrices.rs
# and matrices.py.

# limited COMMAND...: within five minutes and 8 GB.
limited() { (ulimit -v 8000000 && exec timeout 300 "$@"); }

# our_matrices THREADS TASK MODULUS
our_matrices() { QGUNITS_THREADS=$1 limited "$(etc/target-dir)/release/examples/matrices" "$2" "$3" 2000; }

# peer_matrices TASK MODULUS: OpenBLAS is left to choose its own kernel.
peer_matrices() {
  limited env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE OPENBLAS_NUM_THREADS=1 \
    "$peers/bin/python" etc/bench/matrices.py "$1" "$2" 2000
}

matrices() {
  local task modulus
  "$peers/bin/python" -c "import flint, numpy" 2>/dev/null || "$peers/bin/pip" install -q python-flint numpy
  "${CARGO:-cargo}" build -q --release --locked --example matrices
  heading "matrices, against OpenBLAS" "peer ms" "qgunits ms" ratio goal
  row "product of small integers" "$(peer_matrices product 0)" "$(our_matrices 1 product 0)" "at most 1.5"
  heading "matrices, against FLINT" "qgunits ms" "peer ms" ratio goal
  for modulus in 4194301 2; do
    for task in product inverse nullspace; do
      row "$task modulo $modulus" "$(our_matrices 1 $task $modulus)" "$(peer_matrices $task $modulus)" "at least 2"
    done
  done
  modulus=$((2 ** 56 - 5))
  row "product modulo a prime of 56 bits" "$(our_matrices 1 product $modulus)" "$(peer_matrices product $modulus)"
  heading "matrices, on two threads" "two ms" "one ms" ratio goal
  row "product of small integers" "$(our_matrices 2 product 0)" "$(our_matrices 1 product 0)" "at least 1.7"
  for modulus in 4194301 2; do
    for task in product inverse nullspace; do
      row "$task modulo $modulus" "$(our_matrices 2 $task $modulus)" "$(our_matrices 1 $task $modulus)" "at least 1.7"
    done
  done
}
