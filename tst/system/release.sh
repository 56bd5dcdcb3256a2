# shellcheck shell=bash disable=SC2154
# What the releases offer beside their functions: their settings, and their surveys.
# Version 0.1.0 wrote survey-1.parts, and version 0.2.0 wrote survey-2.parts.

# resumes PARTS: a survey that began with that folder goes on.
resumes() {
  cp -r "$1" "$scratch/out.parts"
  etc/survey --output "$scratch/out" --timeout 60.5 --shard 2 --jobs 1 --sshlogin : \
    4 2..3 8,4 6,9 21,1 2>/dev/null
  # What was finished is kept as it stands; what had timed out is done now.
  for id in 4,1 6,9 8,4; do
    grep -F "{\"id\":[$id]" "$scratch/out" | cmp - "$1/$id"
  done
  [ "$(cut -d']' -f1 "$scratch/out" | uniq | cut -d'[' -f2 | xargs)" = "2,1 3,1 4,1 4,2 6,9 8,4 21,1" ]
  grep -F '"id":[21,1],"degree":3' "$scratch/out" |
    expect '"centre":"NF\(7,\[ 1, 2, 4 \]\)","n":3,"index":1,"local_indices":\{\},"split":"[^"]+","seconds":[0-9]'
}

test_a_survey_of_the_first_format_resumes() { resumes tst/system/survey-1.parts; }

test_a_survey_of_the_second_format_resumes() {
  resumes tst/system/survey-2.parts
  [ "$(grep -cE '"component":[1-9][0-9]*}$' "$scratch/out")" = "$(grep -vc '"error"' "$scratch/out")" ]
}

test_the_settings_of_the_release_are_read() {
  printf '#!/bin/sh\necho "$@" >"%s"\nexec sleep 600\n' "$scratch/arguments" >"$scratch/gp"
  chmod +x "$scratch/gp"
  QGUNITS_THREADS=1 QGUNITS_GP=$scratch/gp QGUNITS_GP_SECONDS=1 QGUNITS_GP_MEGABYTES=77 in_gap <<<'
    CoboundaryOfFactorSet(CF(4), Rationals, Check.Cyclic(4, 3, 10^30 + 57));' | expect "finish in 1 second"
  expect "parisizemax=77M" <"$scratch/arguments"
}

test_configure_takes_the_arguments_of_the_release() {
  local root
  root=$(sed -n 's/^# The root is //p' config.mk)
  cp configure Cargo.toml "$scratch"
  for argument in "$root" "--with-gaproot=$root"; do
    "$scratch/configure" "$argument" | expect "building for GAP"
    expect "GAP_ARCH = ." <"$scratch/config.mk"
  done
}
