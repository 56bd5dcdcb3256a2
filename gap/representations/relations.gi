# The proof that given images define a homomorphism: they satisfy a presentation of the source.
#
# A relation is rec(left, right), two words in the letters of given.groupOfWords. The relations say
# that each element has the normal form of a chain of subgroups, and so bound the order of the group
# that they define.

# Random elements in a row that a level of the chain must hold before it is taken to be complete.
QGUnits.limits.siftedInRow := 4;

# A letter for a random element of the group of a level.
QGUnits.RandomLetter := function(words, level, source)
  local factors;
  factors := List([1 .. 3 + Length(level.generators)], k -> Random(source, level.letters));
  level.last := QGUnits.Letter(words, Concatenation(level.last, factors));
  level.last := [level.last];
  return level.last[1];
end;

# Adds generators to the levels below that depth, until random elements of this level sift.
QGUnits.CompleteLevel := function(words, depth, source)
  local level, sifted, letter, stabilising;
  level := words.levels[depth];
  sifted := 0;
  while sifted < QGUnits.limits.siftedInRow do
    letter := QGUnits.RandomLetter(words, level, source);
    sifted := sifted + 1;
    if QGUnits.SiftPermutation(words, words.elements[letter]).rest <> words.one then
      stabilising := Concatenation([letter],
          QGUnits.WordToBasePoint(words, level, level.point ^ words.elements[letter]));
      QGUnits.AddGenerator(words, depth + 1, QGUnits.Letter(words, stabilising));
      QGUnits.CompleteLevel(words, depth + 1, source);
      sifted := 0;
    fi;
  od;
end;

QGUnits.AddGenerator := function(words, depth, letter)
  local level;
  if depth > Length(words.levels) then
    Add(words.levels, rec(point := SmallestMovedPoint(words.elements[letter]),
                          generators := [], letters := [], last := []));
  fi;
  level := words.levels[depth];
  Add(level.generators, letter);
  Add(level.letters, letter);
  QGUnits.FindSteps(words, level);
end;

# As QGUnits.Words, for a permutation group. But the few `generators` of each level are words in
# those of the level above, so only they need relations.
QGUnits.WordsFromAbove := function(group)
  local copy, words, source, letter, depth;
  copy := QGUnits.Copy(group);
  words := rec(one := (), elements := ShallowCopy(copy.generators), definitions := [],
               levels := [], sift := QGUnits.SiftPermutation);
  for letter in PositionsProperty(copy.generators, g -> g <> ()) do
    QGUnits.AddGenerator(words, 1, letter);
  od;
  source := RandomSource(IsMersenneTwister, 1);
  while Product(words.levels, level -> level.index) < group.size do
    for depth in [1 .. Length(words.levels)] do
      QGUnits.CompleteLevel(words, depth, source);
    od;
  od;
  return words;
end;

# The relation that a word times its normal form's inverse is another word.
QGUnits.Relation := function(words, left, right)
  local quotient;
  quotient := LeftQuotient(QGUnits.ElementOfWord(words, right), QGUnits.ElementOfWord(words, left));
  return rec(left := Concatenation(left, words.sift(words, quotient).word), right := right);
end;

# Each generator of a level permutes the cosets of the next level.
QGUnits.SchreierRelations := function(words, level)
  local home;
  home := point -> QGUnits.WordToBasePoint(words, level, point);
  return ListX(level.generators, PositionsBound(level.steps), {x, point} -> QGUnits.Relation(
      words, Concatenation([x], home(point ^ words.elements[x])), home(point)));
end;

# The power of each level's element, and its products with those below, lie in normal form.
QGUnits.PolycyclicRelations := function(words)
  local levels, powers, products;
  levels := Compacted(words.levels);
  powers := List(levels, level -> Concatenation(level.letters{[1]},
      level.letters{Positions(CoefficientsQadic(level.index - 1, 2), 1)}));
  products := List(Combinations([1 .. Length(levels)], 2),
                   pair -> List(levels{pair}, level -> level.letters[1]));
  return List(Concatenation(powers, products), word -> QGUnits.Relation(words, word, []));
end;

QGUnits.Relations := given -> QGUnits.Remembered(given, "relations", function()
  local group, words, relations;
  group := given.groupOfWords;
  if IsPermGroup(group.given) then
    group.words := QGUnits.WordsFromAbove(group);
    relations := Concatenation(List(group.words.levels,
                                    level -> QGUnits.SchreierRelations(group.words, level)));
  else
    relations := QGUnits.PolycyclicRelations(QGUnits.Words(group));
  fi;
  words := QGUnits.Words(group);
  Append(relations, List([1 .. Length(given.generators)], k -> QGUnits.Relation(words, [k], [])));
  return Filtered(relations, relation -> relation.left <> relation.right);
end);

# Tries the relations modulo a prime. For monomial matrices over roots of unity that is a proof, as
# they generate a finite group.
QGUnits.CheckRelations := function(given)
  local module, relations;
  module := given.module;
  relations := QGUnits.Relations(given);
  if ForAny(module.generators, M -> Length(Set(M.rows)) < module.dimension)
      or not QGUnits.Kernel("satisfiesRelations", rec(module := module, relations := relations,
                                                      definitions := QGUnits.Definitions(given))) then
    QGUnits.RefuseImages(given);
  fi;
  given.isHomomorphism := QGUnits.IsMonomialModule(module) and module.denominator = 1
                          and ForAll(module.numerators, x -> x * ComplexConjugate(x) = 1);
end;

# The exact check, on the small matrices of one constituent. The copies carry it over to the whole.
QGUnits.ProveRelations := function(given, matrices)
  local image;
  if IsEmpty(matrices) then
    return;
  fi;
  image := QGUnits.ImagesOverCyclotomics(given.groupOfWords, matrices, matrices[1]);
  if ForAny(QGUnits.Relations(given), relation -> image(relation.left) <> image(relation.right)) then
    QGUnits.RefuseImages(given);
  fi;
end;
