# The proof that given images define a homomorphism: they satisfy a presentation of the source.
#
# A relation is rec(left, right), two words in the letters of a permutation or pc group. The
# relations say that each element has the normal form of a chain of subgroups, and so bound the
# order of the group that they define.

QGUnits.Relations := group -> QGUnits.Remembered(group, "relations", function()
  local words, generators, relation;
  QGUnits.CheckPermutations(group);
  if IsPermGroup(QGUnits.Copy(group).group) then
    return QGUnits.ChainOfWords(group, true).relations;
  fi;
  words := QGUnits.Words(group);
  generators := List([1 .. Length(QGUnits.Copy(group).generators)], letter -> [letter]);
  relation := function(word)
    local sifted;
    sifted := QGUnits.SiftPcElement(words, Product(words.elements{word}));
    if not IsOne(sifted.rest) then
      ErrorNoReturn("the generators give a group of order above ", group.size);
    fi;
    return rec(left := Concatenation(word, sifted.word), right := []);
  end;
  return List(Concatenation(QGUnits.PolycyclicWords(words), generators), relation);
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

# Tries the images modulo a prime, if they are in doubt. For monomial matrices over roots of unity
# that is a proof, as they generate a finite group. A bare group has no relations yet.
QGUnits.CheckRelations := function(given)
  local module;
  module := given.module;
  if given.isHomomorphism or module in QGUnits.TensorsOfSource(given) then
    given.isHomomorphism := true;
    return;
  elif not IsBound(given.group) then
    if QGUnits.HasInfiniteElement(module) then
      QGUnits.RefuseImages(given);
    fi;
    return;
  elif not QGUnits.SatisfiesRelations(given.groupOfWords, module) then
    QGUnits.RefuseImages(given);
  fi;
  given.isHomomorphism := QGUnits.IsMonomialModule(module) and module.denominator = 1
                          and ForAll(module.numerators, x -> x * ComplexConjugate(x) = 1);
end;

# The exact check, on the small matrices of one constituent. The copies carry it over to the whole.
# A submodule of the source's own permutation module needs none, nor one of its tensors.
QGUnits.ProveRelations := function(given, matrices)
  local image;
  if IsEmpty(matrices) or given.permutations <> fail
      and QGUnits.EmbeddingOfMatrices(matrices, given.permutations) <> fail
      or QGUnits.LiesInTensors(given, matrices) then
    return;
  fi;
  QGUnits.WithGroup(given);
  image := QGUnits.ImagesOverCyclotomics(given.groupOfWords, matrices, matrices[1]);
  if ForAny(QGUnits.Relations(given.groupOfWords),
            relation -> image(relation.left) <> image(relation.right)) then
    QGUnits.RefuseImages(given);
  fi;
end;

# Ends all doubt about a representation with these constituents.
QGUnits.ProveByConstituents := function(given, constituents)
  if given.isHomomorphism then
    return;
  elif given.isBareGroup then
    Perform(constituents, function(S)
      QGUnits.ProveFinite(given, S);
    end);
    QGUnits.MarkFinite(given.source);
  else
    Perform(constituents, function(S)
      QGUnits.ProveRelations(given, S.matrices);
    end);
  fi;
  given.isHomomorphism := true;
end;

QGUnits.ProveHomomorphism := function(given)
  if not given.isHomomorphism then
    QGUnits.Decomposed(given, "adaptedBasisOfModule", rec(target := "complex"));
  fi;
end;
