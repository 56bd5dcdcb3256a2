# The large groups whose characters are tested and timed, and checks that need no list of them.

LoadPackage("primgrp", false);

Large := rec(source := RandomSource(IsMersenneTwister, 1));

# Each group has the name of its table in GAP's library.
Large.groups := rec(
    M11 := {} -> MathieuGroup(11), M12 := {} -> MathieuGroup(12), M22 := {} -> MathieuGroup(22),
    M23 := {} -> MathieuGroup(23), M24 := {} -> MathieuGroup(24),
    J1 := {} -> PrimitiveGroup(266, 1), J2 := {} -> PrimitiveGroup(100, 1),
    HS := {} -> PrimitiveGroup(100, 3), McL := {} -> PrimitiveGroup(275, 1),
    Co3 := {} -> PrimitiveGroup(276, 3), S10 := {} -> SymmetricGroup(10),
    ("U3(4)") := {} -> PSU(3, 4), ("Sz(8)") := {} -> Sz(IsPermGroup, 8),
    ("L2(31)") := {} -> PSL(2, 31), ("U4(3)") := {} -> PrimitiveGroup(112, 1),
    ("U5(2)") := {} -> PSU(5, 2), ("S6(2)") := {} -> PSp(6, 2), ("L5(2)") := {} -> PSL(5, 2),
    ("2.A8") := {} -> PerfectGroup(IsPermGroup, 40320, 3),
    ("2.A9") := {} -> PerfectGroup(IsPermGroup, 362880, 1),
    ("2.M12") := {} -> PerfectGroup(IsPermGroup, 190080, 1),
    ("2.M22") := {} -> PerfectGroup(IsPermGroup, 887040, 1),
    ("3.M22") := {} -> PerfectGroup(IsPermGroup, 1330560, 2),
    ("2.J2") := {} -> PerfectGroup(IsPermGroup, 1209600, 3));

Large.Small := table -> Filtered(Irr(table), chi -> chi[1] <= 300
    and ValuesOfClassFunction(chi) = Minimum(GaloisMat([ValuesOfClassFunction(chi)]).mat));

# One character for each component of degree up to 300. Where the library's table leaves the
# match of the classes open, GAP computes the table.
Large.Characters := function(G, name)
  local table;
  LoadPackage("ctbllib", false);
  table := CharacterTableWithStoredGroup(G, CharacterTable(name));
  if table = fail and Size(G) > 10 ^ 10 then
    # GAP's own table is out of reach, so the package matches the classes.
    return List(Large.Small(CharacterTable(name)),
                chi -> CharacterOfSimpleComponent(SimpleComponentOfGroupAlgebra(G, chi)));
  elif table = fail then
    table := CharacterTable(G);
  fi;
  return Large.Small(table);
end;

Large.Entries := rho -> Union(List(GeneratorsOfGroup(Range(rho)), M -> Set(Concatenation(M))));

# The most bits of a numerator or denominator among the coefficients of these cyclotomics.
Large.Bits := numbers -> 1 + Log2Int(Maximum(List(Union(List(numbers, COEFFS_CYC)),
    x -> Maximum(AbsInt(NumeratorRat(x)), DenominatorRat(x)))));

# A homomorphism to a prime field, which is defined on these cyclotomics.
Large.Reduction := function(numbers)
  local n, denominator, p, powers;
  n := Conductor(numbers);
  denominator := Lcm(List(numbers, DenominatorCyc));
  p := First(1 + n * [QuoInt(100, n) + 1 .. 1000], p -> IsPrimeInt(p) and denominator mod p <> 0);
  powers := List([0 .. n - 1], k -> Z(p) ^ (k * (p - 1) / n));
  return x -> CoeffsCyc(x, n) * powers;
end;

# Whether, modulo a prime above 100, the words of a random walk have the orders of their elements
# and the traces of the class function.
Large.Affords := function(G, rho, psi)
  local entries, reduction, residues, matrices, g, M;
  entries := Large.Entries(rho);
  reduction := Large.Reduction(Union(entries, ValuesOfClassFunction(psi)));
  residues := List(entries, reduction);
  matrices := List(GeneratorsOfGroup(G), g -> ImmutableMatrix(DefaultField(residues),
      List(Image(rho, g), row -> residues{List(row, x -> PositionSorted(entries, x))})));
  g := One(G);
  M := One(matrices[1]);
  return ForAll([1 .. 12], function(step)
    local k;
    k := Random(Large.source, 1, Length(matrices));
    g := g * GeneratorsOfGroup(G)[k];
    M := M * matrices[k];
    return TraceMat(M) = reduction(g ^ psi) and (step mod 6 <> 0 or IsOne(M ^ Order(g)));
  end);
end;

# The reduced trace down to Q of an entry of a Wedderburn image: the trace of right multiplication
# on the division algebra, over the index m.
Large.AbsoluteTrace := function(centre, m, x)
  if m > 1 then
    x := TraceMat(List(CanonicalBasis(FamilyObj(x)!.fullSCAlgebra), b -> ExtRepOfObj(b * x))) / m;
  fi;
  return Trace(centre, Rationals, x);
end;

# Whether the Wedderburn images of a random walk multiply as their elements do, on a random row, and
# have the traces of chi; and whether three units have at 1 / g the coefficients that they demand.
Large.UnitsHold := function(G, chi, centre, m)
  local map, n, trace, times, start, row, g;
  map := WedderburnIsomorphism(G, chi);
  n := chi[1] / m;
  trace := x -> Large.AbsoluteTrace(centre, m, x);
  times := {v, M} -> List([1 .. n], j -> Sum([1 .. n], i -> v[i] * M[i][j]));
  g := One(G);
  start := List([1 .. n], k -> Random(Large.source, 1, 1000)) * ImageElm(map, g)[1][1];
  row := start;
  return ForAll([[1, 1], [1, n], [n, Random(Large.source, 1, n)]], function(place)
    local generator, M, unit;
    generator := Random(Large.source, GeneratorsOfGroup(G));
    g := g * generator;
    row := times(row, ImageElm(map, generator));
    M := ImageElm(map, g);
    unit := MatrixUnitOfSimpleComponent(G, chi, place[1], place[2]);
    return times(start, M) = row and trace(TraceMat(M)) = Trace(centre, Rationals, g ^ chi)
           and CoefficientOfGroupElement(unit, g ^ -1)
               = chi[1] / Size(G) * trace(M[place[2]][place[1]]);
  end);
end;

# Whether the representation affords chi over a least field within 16 bits, and the units hold.
Large.Holds := function(G, chi)
  local rho, entries, centre, m;
  rho := RepresentationOverMinimalField(G, chi);
  entries := Large.Entries(rho);
  centre := Field(Rationals, ValuesOfClassFunction(chi));
  m := SchurIndexOfSimpleComponent(G, chi);
  return Large.Bits(entries) <= 16 and Large.Affords(G, rho, chi)
         and DegreeOverPrimeField(Field(Union(entries, GeneratorsOfField(centre))))
             = m * DegreeOverPrimeField(centre)
         and Large.UnitsHold(G, chi, centre, m);
end;

# The number of components of degree up to 300, and the degrees of those that fail.
Large.Run := function(name)
  local G, characters;
  G := Large.groups.(name)();
  characters := Large.Characters(G, name);
  return [Length(characters),
          List(Filtered(characters, chi -> not Large.Holds(G, chi)), chi -> chi[1])];
end;

# Whether the elements, which are given one by one, are a complete set of orthogonal primitive
# idempotents of QG. Their sum is compared in full; each square, and each product of neighbours, at
# two places. The coefficient of 1 in an idempotent is the dimension of its module over |G|.
Large.AreIdempotents := function(G, all)
  local elements, quotients, dimensions, sum, previous, isRight;
  elements := AsSSortedList(G);
  quotients := List([1, Random(Large.source, 1, Size(G))], k -> rec(position := k,
      positions := List(elements, h -> PositionSorted(elements, h ^ -1 * elements[k]))));
  dimensions := [];
  sum := ListWithIdenticalEntries(Size(G), 0);
  previous := sum;
  isRight := ForAll([1 .. Length(all)], function(k)
    local terms, vector, isOrthogonal;
    terms := CoefficientsAndMagmaElements(all[k]);
    vector := 0 * sum;
    vector{List([1, 3 .. Length(terms) - 1], l -> PositionSorted(elements, terms[l]))} :=
        terms{[2, 4 .. Length(terms)]};
    sum := sum + vector;
    Add(dimensions, vector[PositionSorted(elements, One(G))] * Size(G));
    isOrthogonal := ForAll(quotients, at -> previous * vector{at.positions} = 0);
    previous := vector;
    return isOrthogonal
           and ForAll(quotients, at -> vector * vector{at.positions} = vector[at.position]);
  end);
  return isRight and sum = List(elements, g -> Number([g], IsOne))
         and SortedList(dimensions) = Large.ModuleDimensions(G);
end;

# The dimension over Q of each simple module, as often as it occurs in QG.
Large.ModuleDimensions := G -> SortedList(Concatenation(List(Check.Characters(G), function(chi)
  local m;
  m := SchurIndexOfSimpleComponent(G, chi);
  return ListWithIdenticalEntries(chi[1] / m, m * Check.Traces(chi)[1]);
end)));
