# The proof that given images define a homomorphism: they satisfy a presentation of the source.
#
# A relation is rec(left, right), two words in the letters of a permutation or pc group. The
# relations say that each element has the normal form of a chain of subgroups, and so bound the
# order of the group that they define.

# Letters for a few random elements that generate the stabiliser of a level's point, which has that
# order. A random stabiliser chain may miss that it is reached, but never errs the other way.
QGUnits.StabilisingLetters := function(words, level, order)
  local letters, stabiliser, walk, g;
  letters := [];
  stabiliser := Group(());
  walk := [];
  while Size(stabiliser) < order do
    Append(walk, List([1 .. 6 + Length(level.generators)], k -> Random(level.letters)));
    walk := [QGUnits.Letter(words, walk)];
    g := Concatenation(walk,
        QGUnits.WordToBasePoint(words, level, level.point ^ words.elements[walk[1]]));
    if not QGUnits.ElementOfWord(words, g) in stabiliser then
      Add(letters, QGUnits.Letter(words, g));
      stabiliser := Group(words.elements{letters});
      SetSize(stabiliser, SizeStabChain(StabChain(stabiliser, rec(limit := order, random := 500))));
    fi;
  od;
  return letters;
end;

# As QGUnits.Words, for a permutation group. But the few `generators` of each level are words in
# those of the level above, so only they need relations.
QGUnits.WordsFromAbove := group -> QGUnits.Repeatably(function()
  local words, letters, order, level;
  words := rec(one := (), elements := ShallowCopy(QGUnits.Copy(group).generators),
               definitions := [], levels := [], sift := QGUnits.SiftPermutation);
  letters := PositionsProperty(words.elements, g -> g <> ());
  order := group.size;
  while order > 1 do
    level := rec(point := SmallestMovedPoint(words.elements{letters}), generators := letters,
                 letters := ShallowCopy(letters));
    QGUnits.FindSteps(words, level);
    Add(words.levels, level);
    order := order / level.index;
    letters := QGUnits.StabilisingLetters(words, level, order);
  od;
  return words;
end);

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

QGUnits.Relations := group -> QGUnits.Remembered(group, "relations", function()
  local words, relations;
  if IsPermGroup(group.given) then
    group.words := QGUnits.WordsFromAbove(group);
    relations := Concatenation(List(group.words.levels,
                                    level -> QGUnits.SchreierRelations(group.words, level)));
  else
    relations := QGUnits.PolycyclicRelations(QGUnits.Words(group));
  fi;
  words := QGUnits.Words(group);
  Append(relations, List([1 .. Length(GeneratorsOfGroup(group.given))],
                         k -> QGUnits.Relation(words, [k], [])));
  return Filtered(relations, relation -> relation.left <> relation.right);
end);

# The words that the letters after the generators abbreviate.
QGUnits.Definitions := group -> Compacted(QGUnits.Words(group).definitions);

# Whether the matrices of a module satisfy the relations modulo a prime.
QGUnits.SatisfiesRelations := function(group, module)
  local relations;
  relations := QGUnits.Relations(group);
  return IsEmpty(relations)
         or ForAll(module.generators, M -> Length(Set(M.rows)) = module.dimension)
         and QGUnits.Kernel("satisfiesRelations", rec(module := module, relations := relations,
                                                      definitions := QGUnits.Definitions(group)));
end;

# For monomial matrices over roots of unity that is a proof, as they generate a finite group.
QGUnits.CheckRelations := function(given)
  local module;
  module := given.module;
  if not QGUnits.SatisfiesRelations(given.groupOfWords, module) then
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
  if ForAny(QGUnits.Relations(given.groupOfWords),
            relation -> image(relation.left) <> image(relation.right)) then
    QGUnits.RefuseImages(given);
  fi;
end;
