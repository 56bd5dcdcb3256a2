# The classes and the words of a cover that is its own copy (covers.gi), from those of its quotient.

# A class of the quotient lifts to one for each coset of the scalars that commutators with its
# centraliser give. The classes know those `below` them.
QGUnits.ClassesOfCover := function(group)
  local cover, quotient, classes, k, g, commutators, count, phase;
  cover := QGUnits.Copy(group).cover;
  quotient := QGUnits.Below(group);
  classes := rec(images := [], sizes := [], below := []);
  for k in [1 .. Length(QGUnits.Classes(quotient).sizes)] do
    g := cover.lift(QGUnits.Classes(quotient).images[k]);
    commutators := List(GeneratorsOfGroup(QGUnits.Centraliser(quotient, k)),
                        x -> QGUnits.Phase(cover, Comm(g, cover.lift(x))));
    count := Gcd(Concatenation([cover.order], commutators));
    for phase in [0 .. count - 1] do
      Add(classes.images, MakeImmutable(g * cover.z ^ phase));
      Add(classes.sizes, QGUnits.Classes(quotient).sizes[k] * cover.order / count);
      Add(classes.below, k);
    od;
  od;
  classes.representatives := classes.images;
  classes.orders := List(classes.images, Order);
  return classes;
end;

# Among the lifts of a class, the trace tells that of an element, or else a conjugator does.
QGUnits.ClassesInCover := function(group, elements)
  local cover, quotient, classes, images;
  cover := QGUnits.Copy(group).cover;
  quotient := QGUnits.Below(group);
  classes := QGUnits.Classes(group);
  images := List(elements, cover.onto);
  return ListN(elements, images, QGUnits.ClassesOf(quotient, images), function(g, image, below)
    local lifts, first, phase;
    lifts := Positions(classes.below, below);
    first := classes.images[lifts[1]];
    if Length(lifts) = 1 then
      phase := 0;
    elif not IsZero(TraceMat(first)) then
      phase := LogFFE(TraceMat(g) / TraceMat(first), cover.z);
    else
      first := first ^ cover.lift(QGUnits.Conjugator(quotient, below, image));
      phase := QGUnits.Phase(cover, g / first);
    fi;
    return lifts[phase mod Length(lifts) + 1];
  end);
end;

# The quotient's word leaves a scalar, for which there is a word too.
QGUnits.SiftInCover := function(words, g)
  local word;
  word := QGUnits.SiftPermutation(words, words.cover.onto(g)).word;
  g := Product(words.matrices{word}, g);
  return rec(word := Concatenation(word, words.scalars[QGUnits.Phase(words.cover, g ^ -1) + 1]),
             rest := One(g));
end;

# The words of the quotient, with the `matrices` of their letters, and a word for each of the
# `scalars`. The relations of the quotient generate these, and its random words soon show them.
QGUnits.WordsOfCover := group -> QGUnits.Repeatably(function()
  local words, letter, word, phase, known;
  words := ShallowCopy(QGUnits.Words(QGUnits.Below(group)));
  words.cover := QGUnits.Copy(group).cover;
  words.sift := QGUnits.SiftInCover;
  words.matrices := ShallowCopy(QGUnits.Copy(group).generators);
  for letter in PositionsBound(words.definitions) do
    words.matrices[letter] := Product(words.matrices{words.definitions[letter]});
  od;
  words.scalars := [[]];
  while Number(words.scalars) < words.cover.order do
    word := List([1 .. QGUnits.limits.coverSamples], k -> Random(1, Length(words.matrices)));
    Append(word, QGUnits.SiftPermutation(words, Product(words.elements{word})).word);
    phase := QGUnits.Phase(words.cover, Product(words.matrices{word}));
    for known in PositionsBound(words.scalars) - 1 do
      if not IsBound(words.scalars[(known + phase) mod words.cover.order + 1]) then
        words.scalars[(known + phase) mod words.cover.order + 1] :=
            Concatenation(words.scalars[known + 1], word);
      fi;
    od;
  od;
  return words;
end);
