# The irreducible constituents of a given representation. The kernel reads them off its module.
#
# A constituent S is a record of the `given` representation; the `matrices` of its generators, of
# that `dimension`; the `counts` of its copies in the pieces; the `degree` of its absolutely
# irreducible characters; and the dimension `width` of its endomorphisms. It `isAdapted` if its
# first `width` coordinates span the image of a primitive idempotent. Of those that are conjugate
# over the field of the entries only one is listed, and its `conjugates` are the automorphisms that
# give them all.

# The random elements that the search for an idempotent tries on each space.
QGUnits.limits.cuttingElements := 12;

# The rounds in which subgroups of Brauer and Witt come from random elements, and how many the first
# round takes. Each later one takes twice as many.
QGUnits.limits.elementaryRounds := 5;
QGUnits.limits.elementarySubgroups := 4;

# So many powers of random elements, of orders prime to l. All orders that are met take turns.
QGUnits.RandomRegularElements := function(G, l, count)
  local byOrder, k, g, order, elements, turn;
  byOrder := [];
  for k in [1 .. 4 * count] do
    g := Random(G);
    for order in Filtered(DivisorsInt(Order(g)), order -> order mod l <> 0) do
      if not IsBound(byOrder[order]) then
        byOrder[order] := [];
      fi;
      AddSet(byOrder[order], g ^ (Order(g) / order));
    od;
  od;
  byOrder := Compacted(byOrder);
  byOrder := Concatenation(byOrder{[1]}, Reversed(byOrder{[2 .. Length(byOrder)]}));
  elements := [];
  for turn in [1 .. count] do
    Append(elements, List(Filtered(byOrder, list -> Length(list) >= turn), list -> list[turn]));
  od;
  return elements{[1 .. Minimum(count, Length(elements))]};
end;

# The group <a> P, for a Sylow l-subgroup P of the normaliser of <a>, as the kernel takes it.
QGUnits.ElementaryInWords := function(given, G, a, l)
  local P, series, word, rank, exponent;
  P := SylowSubgroup(Normalizer(G, SubgroupNC(G, [a])), l);
  series := [];
  if not IsTrivial(P) then
    series := Reversed(PcgsPCentralSeriesPGroup(P));
  fi;
  word := g -> QGUnits.WordOf(given.groupOfWords, g);
  # An element of order n needs a module of dimension Phi(n) over the rationals.
  rank := Maximum(List(given.pieces, piece -> piece.module.dimension))
          * DegreeOverPrimeField(given.field);
  exponent := GcdInt(Size(P), l ^ LogInt(2 * rank, l));
  return rec(prime := l, exponent := Order(a) * exponent, element := word(a),
             series := List(series, word));
end;

# The subgroups of one more round for the prime l. The last round has one for each class.
QGUnits.MoreElementary := function(given, G, l, round)
  local elements;
  if round <= QGUnits.limits.elementaryRounds then
    elements := QGUnits.RandomRegularElements(G, l,
        QGUnits.limits.elementarySubgroups * 2 ^ (round - 1));
  elif round = QGUnits.limits.elementaryRounds + 1 then
    elements := Filtered(List(ConjugacyClasses(G), Representative), a -> Order(a) mod l <> 0);
  else
    ErrorNoReturn("qgunits: internal error: no subgroup gives the local indices");
  fi;
  QGUnits.Progress("the ", l, "-part of an index: ", Length(elements), " subgroups");
  return List(elements, a -> QGUnits.ElementaryInWords(given, G, a, l));
end;

# The action of the private copy on the points that it moves, or fail for a pc group.
QGUnits.PermutationsOfGiven := function(given)
  local generators, moved;
  generators := GeneratorsOfGroup(given.groupOfWords.given);
  if not IsPermCollection(generators) or ForAll(generators, IsOne) then
    return fail;
  fi;
  moved := MovedPoints(generators);
  return QGUnits.ModuleOfPermutations(List(generators, g -> Permutation(g, moved)), Length(moved));
end;

# The kernel's record for each family of conjugate characters that occurs.
QGUnits.FamiliesOfGiven := {given, K} -> QGUnits.Repeatably(function()
  local arguments, G, rounds, found, l;
  arguments := rec(pieces := List(given.pieces, piece -> piece.module),
      groupOrder := given.group.size, entries := QGUnits.NumberFieldForKernel(given.field),
      target := K, permutations := QGUnits.PermutationsOfGiven(given),
      trials := QGUnits.limits.cuttingElements, definitions := [], subgroups := []);
  if not IsString(K) then
    arguments.target := QGUnits.NumberFieldForKernel(K);
  fi;
  G := QGUnits.FreshCopy(given.group);
  rounds := [];
  found := QGUnits.Kernel("constituentsOfModule", arguments);
  while IsBound(found.primes) do
    for l in found.primes do
      Add(rounds, l);
      Append(arguments.subgroups, QGUnits.MoreElementary(given, G, l, Number(rounds, p -> p = l)));
    od;
    arguments.definitions := QGUnits.Definitions(given.groupOfWords);
    found := QGUnits.Kernel("constituentsOfModule", arguments);
  od;
  return found.families;
end);

QGUnits.ConstituentsOfFamily := function(given, family)
  local matrices;
  matrices := List(family.matrices, QGUnits.MatrixOfTable);
  if not given.isHomomorphism then
    QGUnits.ProveRelations(given, matrices);
  fi;
  return List(family.occurring, conjugate -> rec(
      given := given, matrices := List(matrices, M -> GaloisCyc(M, conjugate.exponent)),
      dimension := family.dimension, counts := conjugate.counts, degree := family.degree,
      width := family.width, isAdapted := family.isAdapted, conjugates := family.conjugations));
end;

# The constituents over K, the trivial one first, by dimension. Together they fill every piece.
QGUnits.ConstituentsOfGiven := function(given, K)
  local constituents;
  constituents := Concatenation(List(QGUnits.FamiliesOfGiven(given, K),
                                     family -> QGUnits.ConstituentsOfFamily(given, family)));
  if Sum(constituents, S -> S.counts * S.dimension * Length(S.conjugates))
      <> List(given.pieces, piece -> piece.module.dimension) then
    ErrorNoReturn("qgunits: internal error: the constituents do not fill the representation");
  fi;
  StableSortBy(constituents, S -> [S.dimension, List(S.matrices, M -> -TraceMat(M))]);
  return constituents;
end;

# The matrices of a constituent at some elements of the user's group.
QGUnits.ImagesUnderConstituent := function(S, elements)
  local given, image;
  given := S.given;
  if IsIdenticalObj(elements, given.generators) or IsEmpty(elements) then
    return S.matrices{[1 .. Length(elements)]};
  fi;
  image := QGUnits.ImagesOverCyclotomics(given.groupOfWords, S.matrices, IdentityMat(S.dimension));
  return List(elements,
      g -> image(QGUnits.WordOf(given.groupOfWords, QGUnits.Copy(given.group).into(g))));
end;

# Its module, on the generators that a given representation of the same group has.
QGUnits.ModuleOfConstituent := {given, S} ->
    QGUnits.ModuleOfMatrices(QGUnits.ImagesUnderConstituent(S, given.generators), S.dimension);

# Its conjugate under u, as a homomorphism.
QGUnits.RepresentationOfConstituent := function(S, u)
  local group, matrices;
  group := S.given.group;
  matrices := QGUnits.ImagesUnderConstituent(S, GeneratorsOfGroup(group.given));
  return QGUnits.HomomorphismOfCharacters(group, {} -> [QGUnits.ValuesOfConstituent(S)],
      List(matrices, M -> GaloisCyc(M, u)), IdentityMat(S.dimension));
end;
