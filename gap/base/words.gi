# Short words for the elements of a group in its generators, by sifting in the private copy.
#
# A word is a list of letters, and has no inverses. The first letters are the generators; each
# later one abbreviates a word in those before it. So a representation needs the matrix of each
# letter once, and then a few products for each element.

# The kernel's chain of a permutation group, which is the same on every call.
QGUnits.ChainOfWords := function(group, withRelations)
  local generators, points;
  generators := QGUnits.Copy(group).generators;
  points := LargestMovedPoint(generators);
  return QGUnits.Kernel("words", rec(points := points, order := group.size,
      generators := List(generators, g -> ListPerm(g, points)), withRelations := withRelations));
end;

# Multiplies g by a word that fixes as many base points as can be; gives that word and the rest.
QGUnits.SiftPermutation := function(words, g)
  local word, level;
  word := [];
  for level in words.levels do
    while IsBound(level.stepOfPoint[level.orbit[1] ^ g]) do
      Add(word, level.stepOfPoint[level.orbit[1] ^ g]);
      g := g * words.elements[Last(word)];
    od;
  od;
  return rec(word := word, rest := g);
end;

QGUnits.WordsOfPermutations := function(group)
  local chain, words, level;
  chain := QGUnits.ChainOfWords(group, false);
  words := rec(elements := List(chain.permutations, PermList), definitions := [],
               levels := chain.levels, sift := QGUnits.SiftPermutation);
  words.definitions{Length(QGUnits.Copy(group).generators) + [1 .. Length(chain.definitions)]} :=
      chain.definitions;
  for level in chain.levels do
    level.stepOfPoint := [];
    level.stepOfPoint{level.orbit{[2 .. Length(level.orbit)]}} := level.steps;
  od;
  return words;
end;

# A letter for a word in a pc group.
QGUnits.Letter := function(words, word)
  if Length(word) = 1 then
    return word[1];
  fi;
  Add(words.elements, Product(words.elements{word}));
  words.definitions[Length(words.elements)] := word;
  return Length(words.elements);
end;

# A level of a pc group has the powers x, x^2, x^4, ... of one element x of that depth.
QGUnits.SiftPcElement := function(words, g)
  local word, depth, level, exponent, steps;
  word := [];
  depth := DepthOfPcElement(words.pcgs, g);
  while IsBound(words.levels[depth]) do
    level := words.levels[depth];
    exponent := -LeadingExponentOfPcElement(words.pcgs, g) / level.leading mod level.index;
    steps := level.letters{Positions(CoefficientsQadic(exponent, 2), 1)};
    g := Product(words.elements{steps}, g);
    Append(word, steps);
    depth := DepthOfPcElement(words.pcgs, g);
  od;
  return rec(word := word, rest := g, depth := depth);
end;

# Gives the value of the word a level, unless the levels sift it.
QGUnits.InsertPcWord := function(words, word)
  local sifted, letter, level;
  sifted := QGUnits.SiftPcElement(words, Product(words.elements{word}));
  if IsOne(sifted.rest) then
    return;
  fi;
  letter := QGUnits.Letter(words, Concatenation(word, sifted.word));
  level := rec(letters := [letter], index := RelativeOrders(words.pcgs)[sifted.depth],
               leading := LeadingExponentOfPcElement(words.pcgs, sifted.rest));
  while 2 ^ Length(level.letters) < level.index do
    Add(level.letters, QGUnits.Letter(words, [Last(level.letters), Last(level.letters)]));
  od;
  words.levels[sifted.depth] := level;
end;

# The power of each level's element, and its products with those below. The levels are those of a
# group exactly if they sift these words.
QGUnits.PolycyclicWords := function(words)
  local levels, powers, products;
  levels := Compacted(words.levels);
  powers := List(levels, level -> Concatenation(level.letters{[1]},
      level.letters{Positions(CoefficientsQadic(level.index - 1, 2), 1)}));
  products := List(Combinations([1 .. Length(levels)], 2),
                   pair -> List(levels{pair}, level -> level.letters[1]));
  return Concatenation(powers, products);
end;

QGUnits.WordsOfPcGroup := function(group)
  local copy, words, pending;
  copy := QGUnits.Copy(group);
  words := rec(elements := ShallowCopy(copy.generators), definitions := [], levels := [],
               pcgs := FamilyPcgs(copy.group), sift := QGUnits.SiftPcElement);
  pending := List([1 .. Length(copy.generators)], letter -> [letter]);
  while Product(Compacted(words.levels), level -> level.index) < group.size do
    if IsEmpty(pending) then
      pending := QGUnits.PolycyclicWords(words);
    fi;
    QGUnits.InsertPcWord(words, Remove(pending, 1));
  od;
  return words;
end;

# The `definitions` of the letters, and `levels` that `sift` every element.
QGUnits.Words := group -> QGUnits.Remembered(group, "words", function()
  if IsPermGroup(QGUnits.Copy(group).group) then
    return QGUnits.WordsOfPermutations(group);
  elif QGUnits.IsCover(group) then
    return QGUnits.WordsOfCover(group);
  fi;
  return QGUnits.WordsOfPcGroup(group);
end);

# A word for an element of the user's group, or fail for an element outside it.
QGUnits.WordOf := function(group, g)
  local copy, words, sifted;
  copy := QGUnits.Copy(group);
  g := copy.into(g);
  if g = fail then
    return fail;
  elif g in copy.generators then
    return [Position(copy.generators, g)];
  fi;
  words := QGUnits.Words(group);
  sifted := words.sift(words, g ^ -1);
  if not IsOne(sifted.rest) then
    return fail;
  fi;
  return sifted.word;
end;
